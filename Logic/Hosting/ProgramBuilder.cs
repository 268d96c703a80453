using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// Collects a program written in C#, for <see cref="Engine.Consult(ProgramBuilder, QueryOptions?)"/>. Its clauses are the same
/// as those of a text, so each can call the other. Every clause has its own copy of the variables, so one can serve many.
/// </summary>
public class ProgramBuilder
{
    private static readonly Atom TableName = "table";

    // What each call added: a clause, or a grammar rule with those of its repetitions; or a text.
    private readonly List<(IReadOnlyList<Term> Clauses, SourceText? Text, SourceLine Site)> _parts = [];
    private readonly List<(Atom Name, int Arity)> _collections = [];
    private readonly List<Term> _declarations = [];

    /// <summary>Adds a fact.</summary>
    public void Fact(Term fact) => Add(fact);

    /// <summary>Adds a fact. The compiler fills in the place, which errors and proofs give.</summary>
    [OverloadResolutionPriority(1)]
    public void Fact(Term fact, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0) => AddAt(new(file, line), fact);

    /// <summary>Adds <c>head :- goals</c>.</summary>
    public void Clause(Term head, params IReadOnlyList<Term> goals) => Add(ClauseOf(head, goals));

    /// <inheritdoc cref="Clause(Term, IReadOnlyList{Term})"/>
    [OverloadResolutionPriority(1)]
    public void Clause(Term head, params Written<Term> goals) => AddAt(goals.Site, ClauseOf(head, goals.Items));

    /// <summary>
    /// Adds a fact for each row, as the collection stands now. A tuple or record gives an argument for each of its parts,
    /// and anything else one argument. For a collection that changes, define a <c>Host.Generator</c>.
    /// </summary>
    public void Facts<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(Atom name, IEnumerable<T> rows) => Facts(name, rows, "", 0);

    /// <inheritdoc cref="Facts{T}(Atom, IEnumerable{T})"/>
    [OverloadResolutionPriority(1)]
    public void Facts<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(
        Atom name, IEnumerable<T> rows, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        // So that an empty collection makes a predicate that fails, not an unknown one.
        var arity = typeof(System.Runtime.CompilerServices.ITuple).IsAssignableFrom(typeof(T))
            ? typeof(T).GenericTypeArguments.Length
            : RecordShape.Of(typeof(T))?.Columns.Length ?? 1;
        _collections.Add((name, arity));
        foreach (var row in rows)
            AddAt(new(file, line), name.Apply(ToTerm.Row(row)));
    }

    /// <summary>Gives C# code a name, by which clauses and queries can call it.</summary>
    public void Define(Atom name, HostPredicate predicate) => Define(name, predicate, "", 0);

    /// <inheritdoc cref="Define(Atom, HostPredicate)"/>
    [OverloadResolutionPriority(1)]
    public void Define(Atom name, HostPredicate predicate, [CallerFilePath] string file = "", [CallerLineNumber] int line = 0)
    {
        var arguments = Variable.Fresh(predicate.Arity);
        AddAt(new(file, line), Atoms.Neck[name.Apply(arguments), predicate[arguments]]);
    }

    /// <summary>Tables a predicate, so that it remembers its answers and ends on left recursion.</summary>
    /// <param name="head">Its head, with a variable for each argument, or a mode such as <c>"min"</c>.</param>
    public void Table(Term head) => _declarations.Add(TableName[head]);

    /// <summary>Adds clauses, rules and directives in Prolog's own syntax.</summary>
    public void IncludeProlog(string text) => _parts.Add(([], new SourceText(text), default));

    /// <inheritdoc cref="IncludeProlog(string)"/>
    [OverloadResolutionPriority(1)]
    public void IncludeProlog(PrologText text) => _parts.Add(([], text.ToSource("text"), default));

    /// <summary>The program as Prolog text. It reads back, unless it has C# code or objects in it.</summary>
    public override string ToString() =>
        string.Concat(
            _collections
                .Select(each => new Compound("discontiguous", Atoms.Slash[each.Name, each.Arity]))
                .Concat(_declarations)
                .Select(goal => Show(Atoms.Neck[goal]))
                .Concat(_parts.SelectMany(part => part.Text is { } text ? [$"{Holes.Shown(text.Text)}\n"] : part.Clauses.Select(Show))));

    internal void Add(params IReadOnlyList<Term> clauses) => AddAt(default, clauses);

    internal void AddAt(SourceLine site, params IReadOnlyList<Term> clauses) => _parts.Add((clauses, null, site));

    internal void LoadInto(Loader loader)
    {
        loader.SetCheck("discontiguous", false);
        foreach (var goal in _declarations)
            loader.Take(Atoms.Neck[goal], () => Place(0, goal));
        foreach (var (name, arity) in _collections)
            loader.Noting(() => loader.Begin(Cell.Functor(name.Cell, arity)), () => Place(0, Atoms.Slash[name, arity]));
        foreach (var (index, (clauses, text, _)) in _parts.Index())
        {
            loader.Site = SiteOf(index + 1);
            foreach (var clause in clauses)
                loader.Take(clause, () => Place(index + 1, clauses[0]));
            if (text is not null)
                loader.LoadText(text);
        }
    }

    /// <summary>When nothing else will be loaded, a call to what is missing is an error.</summary>
    internal void CheckCalls(Loader loader)
    {
        // A clause that did not load would make others seem to call what is not there.
        if (loader.HasFaults)
            return;
        foreach (var (index, (clauses, _, _)) in _parts.Index())
        {
            if (clauses.Select(clause => MissingCalls.In(clause, loader.Module)).OfType<string>().FirstOrDefault() is { } missing)
                loader.Faults.Add(Place(index + 1, clauses[0]) with { Message = missing });
        }
    }

    private static string Show(Term clause) => TermWriter.ToText(clause, new WriteOptions(Operators.Standard)
    {
        Quoted = true,
        Spaced = true,
        SpacedNecks = true,
        FullStop = true,
        NewLine = true,
        Names = new VariableNames(clause, singletonsAnonymous: true),
    });

    private static Term ClauseOf(Term head, IReadOnlyList<Term> goals) => goals.Count == 0 ? head : Atoms.Neck[head, Goals.And(goals)];

    /// <summary>Where the compiler gave no line, a clause's number among those added stands for one.</summary>
    private SourceLine SiteOf(int number) =>
        number > 0 && _parts[number - 1].Site is { Line: > 0 } site ? site : new(GetType().Name, number);

    private Diagnostic Place(int number, Term clause)
    {
        var (file, line) = SiteOf(number);
        return new(Severity.Error, "", file!, line, number > 0 ? 1 : 0, ErrorMessages.Show(clause));
    }
}
