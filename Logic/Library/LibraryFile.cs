namespace LogicNlp.Logic;

/// <summary>A library written in Prolog. Only its export list is read until one of those predicates is needed.</summary>
internal sealed class LibraryFile
{
    private TermReader? _reader;

    public LibraryFile(string name, Module module)
    {
        Module = module;
        var text = new StreamReader(typeof(LibraryFile).Assembly.GetManifestResourceStream($"{name}.pl")!);
        _reader = new TermReader(new CharSource(text, $"library({name})"));
        var header = _reader.Read(SyntaxRules.Standard)!.Term.GoalArguments[0];
        foreach (var indicator in header.GoalArguments[1].ListItems(out _))
        {
            var arity = (int)((IntegerTerm)indicator.GoalArguments[1]).Value + (indicator.GoalName.Name == "//" ? 2 : 0);
            module.Exports.Add(Cell.Functor(indicator.GoalArguments[0].GoalName.Cell, arity));
        }
    }

    public Module Module { get; }

    public bool Exports(Cell functor) => Module.Exports.Contains(functor);

    /// <summary>The caller holds the library's lock. The only directive that a library may use is <c>meta_predicate</c>.</summary>
    public Module Load()
    {
        while (_reader?.Read(SyntaxRules.Standard)?.Term is { } term)
        {
            if (term is Compound { Name: ":-", Items: [var directive] })
            {
                foreach (var head in directive.GoalArguments[0].Operands(Atoms.Comma))
                    Module.Declare(head.GoalFunctor).DeclareMeta(head);
                continue;
            }
            var clause = term.Is(Atoms.GrammarArrow, 2) ? GrammarRules.Translate((Compound)term) : term;
            var functor = (clause.Is(Atoms.Neck, 2) ? clause.GoalArguments[0] : clause).GoalFunctor;
            Module.Declare(functor).Add(new Clause(StoredTerm.From(clause)));
        }
        _reader = null;
        return Module;
    }

}
