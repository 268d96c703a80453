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
    private readonly List<(IReadOnlyList<Term> Clauses, SourceText? Text)> _parts = [];
    private readonly List<(Atom Name, int Arity)> _collections = [];
    private readonly List<Term> _declarations = [];

    /// <summary>Adds a fact.</summary>
    public void Fact(Term fact) => Add(fact);

    /// <summary>Adds <c>head :- goals</c>.</summary>
    public void Clause(Term head, params IReadOnlyList<Term> goals) => Add(goals.Count == 0 ? head : Atoms.Neck[head, Goals.And(goals)]);

    /// <summary>
    /// Adds a fact for each row, as the collection stands now. A tuple or record gives an argument for each of its parts,
    /// and anything else one argument. For a collection that changes, define a <see cref="Host.Generator{TResult}"/>.
    /// </summary>
    public void Facts<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(Atom name, IEnumerable<T> rows)
    {
        // So that an empty collection makes a predicate that fails, not an unknown one.
        var arity = typeof(System.Runtime.CompilerServices.ITuple).IsAssignableFrom(typeof(T))
            ? typeof(T).GenericTypeArguments.Length
            : RecordShape.Of(typeof(T))?.Properties.Length ?? 1;
        _collections.Add((name, arity));
        foreach (var row in rows)
            Add(name.Apply(ToTerm.Row(row)));
    }

    /// <summary>Gives C# code a name, by which clauses and queries can call it.</summary>
    public void Define(Atom name, HostPredicate predicate)
    {
        var arguments = Variable.Fresh(predicate.Arity);
        Clause(name.Apply(arguments), predicate[arguments]);
    }

    /// <summary>Tables a predicate, so that it remembers its answers and ends on left recursion.</summary>
    /// <param name="head">Its head, with a variable for each argument, or a mode such as <c>"min"</c>.</param>
    public void Table(Term head) => _declarations.Add(TableName[head]);

    /// <summary>Adds clauses, rules and directives in Prolog's own syntax.</summary>
    public void IncludeProlog(string text) => _parts.Add(([], new SourceText(text)));

    /// <inheritdoc cref="IncludeProlog(string)"/>
    [OverloadResolutionPriority(1)]
    public void IncludeProlog(PrologText text) => _parts.Add(([], text.ToSource("text")));

    /// <summary>The program as Prolog text. It reads back, unless it has C# code or objects in it.</summary>
    public override string ToString() =>
        string.Concat(
            _collections
                .Select(each => new Compound("discontiguous", Atoms.Slash[each.Name, each.Arity]))
                .Concat(_declarations)
                .Select(goal => Show(Atoms.Neck[goal]))
                .Concat(_parts.SelectMany(part => part.Text is { } text ? [$"{Holes.Shown(text.Text)}\n"] : part.Clauses.Select(Show))));

    internal void Add(params IReadOnlyList<Term> clauses) => _parts.Add((clauses, null));

    internal void LoadInto(Loader loader)
    {
        loader.SetCheck("discontiguous", false);
        foreach (var goal in _declarations)
            loader.Take(Atoms.Neck[goal], () => Place(0, goal));
        foreach (var (name, arity) in _collections)
            loader.Noting(() => loader.Begin(Cell.Functor(name.Cell, arity)), () => Place(0, Atoms.Slash[name, arity]));
        foreach (var (index, (clauses, text)) in _parts.Index())
        {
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
        foreach (var (index, (clauses, _)) in _parts.Index())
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

    /// <summary>A clause has no line in a file, so its number among those added stands for one.</summary>
    private Diagnostic Place(int number, Term clause) =>
        new(Severity.Error, "", GetType().Name, number, number > 0 ? 1 : 0, ErrorMessages.Show(clause));
}
