namespace LogicNlp.Grammars;

/// <summary>A grammar that runs as Prolog over a list of items. Any such grammar can be explained and run backwards.</summary>
internal interface IListProgram
{
    Engine Engine { get; }

    bool ReadsCharacters { get; }

    /// <summary>Whether it gives all its sentences when it is run on unbound words. A cut or a test can lose some.</summary>
    bool RunsBackwards { get; }

    /// <summary>Whether it has tables, and they may share their ground terms.</summary>
    bool InternsTables { get; }

    bool HasLabels { get; }

    IReadOnlyCollection<string> Words { get; }

    /// <summary>The items worth trying where a rule takes one and then tests it.</summary>
    IEnumerable<Term> Items { get; }

    /// <summary>What is generated where any item will do.</summary>
    Term AnyItem { get; }

    string Spell(Term item);

    DcgInput Input(IReadOnlyList<string> words, int position);
}
