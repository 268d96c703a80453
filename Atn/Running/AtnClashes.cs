namespace LogicNlp.Atn;

/// <summary>Finds the one register or held constituent that keeps a network from taking a sentence.</summary>
internal static class AtnClashes
{
    public static IReadOnlyList<Clash> Find(AtnProgram program, StateDefinition start, IReadOnlyList<string> words, ParseOptions options)
    {
        program.Require(Recording.Clash);
        var clash = new Variable();
        var goal = program.Compiler.Start(start, Recording.Clash, LoadedInput.List, Atoms.Nil, new Variable(), tracer: clash);
        return ClashSearch.Run(program, program.Input(words, 0), goal, clash, options) is [var first, ..]
            ? [Describe(first, program.Compiler.Definition.Source, words)]
            : [];
    }

    private static Clash Describe(PassedClash passed, SourceText source, IReadOnlyList<string> words)
    {
        var site = passed.Site.GoalArguments;
        var (kind, name, isRegisterFirst) = (site[0].GoalName.Name, site[3].GoalName.Name, site[4].As<bool>());
        var (left, right) = (SymbolTable.Export(passed.Wanted), SymbolTable.Export(passed.Found));
        if (kind == ArcCompiler.Unequal)
            (left, right) = ClashSearch.Narrow(left, right);
        var (first, second) = (Show(left), Show(right));
        var found = ClashSide.Of(isRegisterFirst ? second : first, words, passed.Places[0], passed.Places[1]);
        var where = found.Words == "" ? $"before word {found.Start + 1}" : $"at {Phrases.Quote(found.Words!)}";
        var place = source.At(site[2].As<int>(), "");
        var wanted = ClashSide.OfRule(isRegisterFirst ? first : second);
        return new Clash($"the arc {site[1].GoalName.Name}", place.Source, place.Line, name, wanted, found)
        {
            Wording = kind switch
            {
                ArcCompiler.Unused => $"{second} was held and never used",
                ArcCompiler.Missing => $"{name} does not fit {where}: {first} is not in {second}",
                _ => $"{name} does not fit {where}: {first} is not {second}",
            },
        };
    }

    private static string Show(Term value) => Phrases.Excerpt(SymbolTable.Write(value), 100);
}
