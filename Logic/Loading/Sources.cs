using System.Collections.Concurrent;

namespace LogicNlp.Logic;

/// <summary>What an engine has loaded, and whom its loads tell.</summary>
/// <param name="report">Receives warnings, and the errors in files that a running goal loads.</param>
/// <param name="useGrammar">Loads a grammar of any formalism.</param>
internal sealed class Sources(Action<Diagnostic>? report, Action<GrammarUse>? useGrammar) : EnginePart
{
    public Action<Diagnostic>? Report => report;

    public Action<GrammarUse>? UseGrammar => useGrammar;

    /// <summary>By their full path.</summary>
    public ConcurrentDictionary<string, SourceFile> Files { get; } = new();

    /// <summary>The texts of <c>Engine.Reload</c>, by their names. Only a load uses this.</summary>
    public Dictionary<string, SourceFile> Units { get; } = [];

    public UnitDeclarations Declarations => field ??= new();
}

internal static class LoadingParts
{
    extension(EngineState engine)
    {
        public Sources Sources => engine.Part<Sources>();
    }

    extension(Machine m)
    {
        public Loader? Loader => (Loader?)m.CurrentLoad;
    }
}
