using Call = System.Func<LogicNlp.Phrasal.PhraseContext, LogicNlp.Logic.Term?>;

namespace LogicNlp.Phrasal;

/// <summary>A function that tests and procedures can call.</summary>
/// <param name="Parameters">As an error shows them. The last may be optional, in square brackets, or repeated, with dots.</param>
/// <param name="Sections">Where it may be used.</param>
/// <param name="Compile">Reads its arguments.</param>
internal sealed record Builtin(string Parameters, Section Sections, Func<CallReader, List<SExpression>, Call> Compile)
{
    public bool Takes(int count) => Words.Split(Parameters).Length is var most
        && (count == most || (Parameters is [.., ']'] && count == most - 1) || (Parameters is [.., '.'] && count > most));
}

/// <summary>The functions of the paper's sections 4.8 to 4.10, each as a call of a <see cref="PhraseContext"/>.</summary>
internal static class Builtins
{
    public static Dictionary<string, Builtin> All { get; } = [];

    static Builtins()
    {
        AddTests();
        AddProcedures();
        AddReferences();
    }

    public static string Describe(Section sections) => sections switch
    {
        Section.ParseProcedure => "a parse-proc",
        Section.GenerateProcedure => "a gen-proc",
        Section.Generating => "a gen-test or a gen-proc",
        Section.Demon => "a demon",
        _ => "a parse-proc or a gen-proc",
    };

    private static void AddTests()
    {
        Test("not", null, "TEST", Section.Any, (r, a) => With(r.Read(a[0]), (c, test) => test(c) is null));
        Test("and", null, "TEST...", Section.Any, (r, a) =>
            With(a.ConvertAll(each => r.Read(each)), (c, all) => all.TrueForAll(test => test(c) is not null)));
        Test("or", null, "TEST...", Section.Any, (r, a) =>
            With(a.ConvertAll(each => r.Read(each)), (c, all) => all.Exists(test => test(c) is not null)));
        Test("eq", null, "VALUE VALUE", Section.Any, (r, a) =>
            With(a.ConvertAll(each => r.Value(each)), (c, both) => both[0](c) == both[1](c)));
        Test("pparse:check-var", "pparse:check-null-var", "VARIABLE", Section.Any, (r, a) =>
            With(r.Value(a[0]), (c, value) => c.IsBound(value(c))));
        Test("pparse:check-class", null, "VARIABLE CLASSES", Section.Any, (r, a) =>
            With((Value: r.Value(a[0]), Classes: r.Scope.Classes(a[1])), (c, x) => c.HasClass(x.Value(c), x.Classes)));
        Test("pparse:check-link-on-var", null, "VARIABLE LINK", Section.Any, (r, a) =>
            With((Frame: r.Value(a[0]), Link: Link(r, a[1])), (c, x) => c.HasLink(x.Frame(c), x.Link)));
        Test("pgen:prev-in-class", "pgen:prev-not-in-class", "CLASSES", Section.Generating, (r, a) =>
            With(r.Scope.Classes(a[0]), (c, classes) => c.Node.Previous is { } previous && c.HasClass(previous.Value, classes)));
        Test("pgen:prev-eq", null, "VARIABLE", Section.Generating, (r, a) =>
            With(r.Value(a[0]), (c, value) => c.Node.Previous?.Value == value(c)));
        Test("pgen:check-var-slot-val", null, "VARIABLE SLOT VALUE", Section.Any, (r, a) =>
            With((Frame: r.Value(a[0]), Slot: r.Scope.Name(a[1], "a slot"), Value: r.Value(a[2])), (c, x) =>
                x.Frame(c).AsFrame is { } frame && c[frame[x.Slot] ?? Values.Nil] == x.Value(c)));
    }

    private static void AddProcedures()
    {
        Do("pparse:add-node-bef", "VARIABLE", Section.ParseProcedure, (r, a) => With(r.Value(a[0]), (c, value) => c.AddBefore(value(c))));
        Do("pparse:add-node-aft", "VARIABLE", Section.ParseProcedure, (r, a) => With(r.Value(a[0]), (c, value) => c.AddAfter(value(c))));
        Do("pparse:set-slot", "VARIABLE SLOT VALUE", Section.ParseProcedure, (r, a) => SetSlot(r, a, r.Value(a[2])));
        Do("pparse:set-slot-from-var", "VARIABLE SLOT VARIABLE", Section.ParseProcedure, (r, a) => SetSlot(r, a, r.Value(a[2])));
        Do("pparse:set-slot-from-proc", "VARIABLE SLOT CALL", Section.ParseProcedure, (r, a) =>
            SetSlot(r, a, r.Read(a[2], givesValue: true)));
        Do("pparse:add-link", "LINK VARIABLE", Section.ParseProcedure, (r, a) =>
            With((Link: Link(r, a[0]), Target: r.Value(a[1])), (c, x) => c.AddLink(c.Node.Value, x.Link, x.Target(c))));
        Do("pparse:replace-root-val", "CALL", Section.ParseProcedure, (r, a) => With(r.Read(a[0], givesValue: true), (c, call) =>
        {
            if (call(c) is { } value)
                c.SetValue(c.Node, value);
        }));
        Do("pgen:replace-place-holder", "TAG VALUE", Section.GenerateProcedure, (r, a) =>
            With((Tag: r.Scope.Name(a[0], "an atom of the pattern"), Value: r.Value(a[1])), (c, x) =>
                c.ReplacePlaceholder(x.Tag, x.Value(c))));
        foreach (var name in (string[])["pparse:dump-tree", "pgen:dump-tree"])
            Do(name, "", Section.Any, (_, _) => c => c.Work.Memory.Grammar.Code.Options.Engine?.Output.Write(c.Tree.Dump()));
        All["pparse:pronoun-search"] = new("CLASSES", Section.ParseProcedure, (r, a) =>
        {
            var classes = r.Scope.Classes(a[0]);
            return c => c.SearchTree(classes) is { } found ? found : (Term?)null;
        });
    }

    private static void AddReferences()
    {
        Do("lexref:spawn-resolver-demon", "VARIABLE DEMON", Section.ParseProcedure, (r, a) =>
            With((Pronoun: r.Value(a[0]), Demon: r.Demon(a[1])), (c, x) => c.SpawnDemon(x.Pronoun(c), x.Demon)));
        Do("pparse:run-demons", "", Section.ParseProcedure, (_, _) => c => c.RunDemons());
        foreach (
            var (side, section) in (ReadOnlySpan<(string, Section)>)
                [
                    ("parse-", Section.ParseProcedure),
                    ("gen-", Section.GenerateProcedure),
                    ("", Section.ParseProcedure | Section.GenerateProcedure),
                ])
        {
            Do($"lexref:{side}save-ref", "LIST", section, (r, a) => With(r.List(a[0]), (c, list) => c.SaveReferent(list)));
            Test($"lexref:{side}search-for-ref", null, "LIST [MATCHER]", section, (r, a) =>
                With((List: r.List(a[0]), Matcher: a.Count > 1 ? r.Matcher(a[1]) : null), (c, x) =>
                    c.SearchForReferent(x.List, x.Matcher)));
        }
        Test("lexref:most-recent-ref", "lexref:not-most-recent-ref", "VARIABLE MATCHER LIST", Section.Any, (r, a) =>
            With((Value: r.Value(a[0]), Matcher: r.Matcher(a[1]), List: r.List(a[2])), (c, x) =>
                c.IsMostRecent(x.Value(c), x.Matcher, x.List)));
        Test("lexref:mentioned", "lexref:not-mentioned", "VARIABLE LIST", Section.Any, (r, a) =>
            With((Value: r.Value(a[0]), List: r.List(a[1])), (c, x) => c.IsMentioned(x.Value(c), x.List)));
        Test("lexref:co-argument", null, "", Section.Demon, (_, _) => c =>
            c[c.Phrase.Pattern[2]].AsFrame?.Holds(c.Get<Frame>(c.Phrase.Pattern[1])) == true);
    }

    private static void Test(
        string name,
        string? opposite,
        string parameters,
        Section sections,
        Func<CallReader, List<SExpression>, Func<PhraseContext, bool>> read)
    {
        foreach (var (each, wanted) in opposite is null ? [(name, true)] : ((string, bool)[])[(name, true), (opposite, false)])
        {
            All[each] = new(parameters, sections, (reader, arguments) =>
            {
                var test = read(reader, arguments);
                return context => test(context) == wanted ? Atoms.True : null;
            });
        }
    }

    private static void Do(
        string name,
        string parameters,
        Section sections,
        Func<CallReader, List<SExpression>, Action<PhraseContext>> read
    ) => Test(name, null, parameters, sections, (reader, arguments) => With(read(reader, arguments), (context, action) =>
            {
                action(context);
                return true;
            }));

    /// <summary>The arguments are read once, when the phrase is, and the body runs each time.</summary>
    private static Func<PhraseContext, bool> With<T>(T arguments, Func<PhraseContext, T, bool> body) => context => body(context, arguments);

    private static Action<PhraseContext> With<T>(T arguments, Action<PhraseContext, T> body) => context => body(context, arguments);

    private static Action<PhraseContext> SetSlot(CallReader reader, List<SExpression> arguments, Call value) =>
        With((Frame: reader.Value(arguments[0]), Slot: reader.Slot(arguments[1])), (c, x) =>
            c.SetSlot(x.Frame(c), x.Slot, value(c) ?? Values.Nil));

    private static string Link(CallReader reader, SExpression item) =>
        item.Key is [':', .. var link] ? link : reader.Scope.Name(item, "a link");
}
