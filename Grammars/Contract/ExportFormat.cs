namespace LogicNlp.Grammars;

/// <summary>What <see cref="Grammar.Export"/> writes.</summary>
public enum ExportFormat
{
    /// <summary>A feature grammar for NLTK.</summary>
    Fcfg,

    /// <summary>A DCG for any Prolog. Left recursion needs one with tabling.</summary>
    Prolog,

    /// <summary>A picture of a network, in Graphviz's language.</summary>
    Dot,

    /// <summary>A picture of a network.</summary>
    Svg,
}
