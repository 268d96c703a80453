namespace LogicNlp.Logic;

/// <summary>
/// A library written in Prolog. Its export list is parsed only once its text has a name that is sought, and the rest only when one of
/// those predicates is needed. Its module has a $ in front, so that programs can use the name. Callers hold the library's lock.
/// </summary>
internal sealed class LibraryFile(string resource, Module? module = null)
{
    public const string Core = "core/";

    private const string OnRequest = "request/";
    private const int LongestHeader = 4096;

    // Programs spend their time in these, and hardly ever take their names for dynamic predicates.
    private static readonly string[] BoundEarly =
    [
        "lists", "apply", "pairs", "assoc", "ordsets", "solutions", "error", "yall", "control", "strings", "terms", "attributes",
        "coroutines", "records", "dcg_basics", "dcg_high_order", "clpfd",
    ];

    private byte[]? _header;
    private TermReader? _reader;
    private bool _isLoaded;

    public string Resource => resource;

    public string Name { get; } = resource[(resource.IndexOf('/', StringComparison.Ordinal) + 1)..];

    /// <summary>Whether its predicates are there without <c>use_module/1</c>.</summary>
    public bool IsAutoloaded { get; } = !resource.StartsWith(OnRequest, StringComparison.Ordinal);

    public List<Cell> Exports => Opened().Exports;

    /// <summary>Whether it exports the predicate, whose name is also given in UTF-8.</summary>
    public bool Has(Cell functor, ReadOnlySpan<byte> name) =>
        (_header ??= ReadHeader()).AsSpan().IndexOf(name) >= 0 && Exports.Contains(functor);

    public Module Load()
    {
        var own = Opened();
        if (_isLoaded)
            return own;
        Read(_reader!, own, SyntaxRules.Standard with { Operators = Operators.Standard.With(own.ExportedOperators) });
        (_reader, _isLoaded) = (null, true);
        return own;
    }

    private void Read(TermReader reader, Module own, SyntaxRules rules)
    {
        while (reader.Read(rules)?.Term is { } term)
        {
            if (term is Compound(":-", [Compound("include", [Atom(var part)])]))
            {
                Read(ReaderOf(part), own, rules);
            }
            else if (term is Compound(":-", [Compound(var declaration, [var subjects])]))
            {
                subjects.Operands(Atoms.Comma).ForEach(subject => Declare(own, declaration, subject));
            }
            else
            {
                var clause = term.Is(Atoms.GrammarArrow, 2) ? GrammarRules.Translate((Compound)term) : term;
                var functor = (clause.Is(Atoms.Neck, 2) ? clause.GoalArguments[0] : clause).GoalFunctor;
                own.Declare(functor).Add(new Clause(StoredTerm.From(clause)));
            }
        }
    }

    private static Cell FunctorOf(Term indicator)
    {
        var arity = (int)((IntegerTerm)indicator.GoalArguments[1]).Value + (indicator.GoalName.Name == "//" ? 2 : 0);
        return Cell.Functor(indicator.GoalArguments[0].GoalName.Cell, arity);
    }

    private void Declare(Module own, string declaration, Term subject)
    {
        if (declaration == "meta_predicate")
            own.Declare(subject.GoalFunctor).DeclareMeta(subject);
        else if (declaration == "module_transparent")
            own.Declare(FunctorOf(subject)).IsTransparent = true;
        else if (declaration == "on_integers" && subject is Compound("-", [Atom relation, Atom comparison]))
            own.Declare(Cell.Functor(relation.Cell, 2)).OnIntegers = comparison;
        else
            throw new InvalidOperationException($"library({Name}) may not use the directive {declaration}.");
    }

    private static Stream Open(string resource) => typeof(LibraryFile).Assembly.GetManifestResourceStream(resource)!;

    private TermReader ReaderOf(string part) => new(new CharSource(new StreamReader(Open(part)), $"library({Name})"));

    /// <summary>The export list, between its brackets.</summary>
    private byte[] ReadHeader()
    {
        using var stream = Open(resource);
        Span<byte> start = stackalloc byte[LongestHeader];
        start = start[..stream.Read(start)];
        start = start[start.IndexOf(":- module("u8)..];
        return start[start.IndexOf((byte)'[')..start.IndexOf("])."u8)].ToArray();
    }

    private Module Opened()
    {
        module ??= new Module($"${Name}", null)
        {
            IsCore = resource.StartsWith(Core, StringComparison.Ordinal),
            BindsLate = !BoundEarly.Contains(Name),
        };
        if (_reader is not null || _isLoaded)
            return module;
        _reader = ReaderOf(resource);
        foreach (var export in _reader.Read(SyntaxRules.Standard)!.Term.GoalArguments[0].GoalArguments[1].ListItems(out _))
        {
            if (export is Compound("op", [IntegerTerm(var priority), Atom(var type), Atom(var name)]))
                module.ExportedOperators.Add(new Operator(name, (int)priority, type));
            else
                module.Exports.Add(FunctorOf(export));
        }
        return module;
    }
}
