namespace LogicNlp.Grammars;

/// <summary>Makes a grammar of a file's text. See <see cref="GrammarOptions.Loaders"/>.</summary>
/// <param name="source">The text, decoded and named.</param>
/// <param name="options">What the grammar may call and use.</param>
/// <param name="limits">The limits of loading, for an <see cref="Engine"/> or <see cref="GrammarRun.Within"/>.</param>
/// <exception cref="SourceException">The text has errors.</exception>
public delegate Grammar GrammarLoader(SourceText source, GrammarOptions options, QueryOptions? limits);
