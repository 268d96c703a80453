namespace LogicNlp.Grammars;

/// <summary>What <see cref="Grammar.Export"/> writes.</summary>
public enum ExportFormat
{
    /// <summary>A feature grammar for NLTK.</summary>
    Fcfg,

    /// <summary>A DCG for any Prolog. Left recursion needs one with tabling.</summary>
    Prolog,
}
