using System.Text.RegularExpressions;

namespace LogicNlp.Logic.Tests;

/// <summary>The goals in Cases/ are run on both systems, and must print the same.</summary>
public sealed partial class LibraryTests
{
    // What the cases cannot compare: these load files, need a person, or end the query. Other tests have them.
    private static readonly string[] TestedElsewhere = """
        use_tokeniser use_grammar express consult . autoload ensure_loaded use_module reexport module include initialization meta_predicate
        module_transparent thread_local public mode style_check encoding prolog_load_context make discontiguous multifile halt trace
        notrace begin_tests end_tests run_tests set_test_options current_test_flag load_test_files test_report at_halt expects_dialect
        unload_file source_location compile_aux_clauses redefine_system_predicate spy nospy nospyall debugging leash visible volatile
        non_terminal noprofile license predicate_options list_debug_topics profile abort call_continuation det why why_not
        """.Split();

    private static readonly string Folder = Path.Combine(Outside.Root, "tests", "Logic.Tests", "Cases");

    private static readonly string[] LibraryFiles =
        Directory.GetFiles(Path.Combine(Outside.Root, "Logic", "Library"), "*.pl", SearchOption.AllDirectories);

    // The library is there once an engine has been made.
    static LibraryTests() => Library.Install();

    /// <summary>Where ISO, or SWI-Prolog's manual, says other than SWI-Prolog 9.0 does; and what that version lacks.</summary>
    public static TheoryData<string, string> Differences =>
        new()
        {
            { "_ is 2 ^ -1", "type_error(float,2)" },
            { "_ is log(0)", "evaluation_error(undefined)" },
            { "put_char(1)", "type_error(character,1)" },
            { "write_term(a, [quoted(maybe)])", "domain_error(write_option,quoted(maybe))" },
            { "number_string(N, \" 42 \"), integer(- 1)", "N = 42" },
            { "clause((a, b), _)", "permission_error(access,private_procedure,(',')/2)" },
            { "arg(_, f(a), _)", "instantiation_error" },
            { "atom([]), functor([a], N, _)", "N = '.'" },
            { "aggregate_all(max(_X), member(_X, [a, b]), M)", "M = b" },
            { "call_with_inference_limit(call_with_inference_limit((repeat, fail), 100000, _), 1000, R)", "R = inference_limit_exceeded" },
            { "text_concat(a, \"b\", X), text_concat([a], [b], Y), text_concat(Z, b, ab)", "X = \"ab\", Y = [a,b], Z = a" },
            {
                "maplist(nth1, [1], [[a]], X, Y), maplist(sub_atom, [ab], [0], [1], _, Z), maplist(call, [sub_atom], [ab], [1], [1], _, W)",
                "X = [a], Y = [[]], Z = [a], W = [b]"
            },
            { "phrase((prolog_symbol(S), csym(C), csyms(Cs)), `=>a_`)", "S = (=>), C = 97, Cs = [95]" },
            { "with_output_to(atom(A), (assertz(p(1)), listing, display(1 + 2)))", "A = ':- dynamic p/1.\\n\\np(1).\\n\\n+(1,2)'" },
            { "debug, nodebug, statistics, \\+ tracing", "true" },
        };

    public static TheoryData<string> Topics =>
        [.. Directory.GetFiles(Folder, "*.pl").Select(path => Path.GetFileNameWithoutExtension(path)).Except(["harness"]).Order()];

    [TheoryWith(Outside.Swi)]
    [MemberData(nameof(Topics))]
    public void TheLibraryAgreesWithSwiProlog(string topic)
    {
        using var scratch = new TemporaryFile("scratch.txt", "");
        using var cases = new TemporaryFile("cases.pl", InScratch($"{topic}.pl"));
        var goal = $"run_cases({new Atom(cases.Path)})";
        var expected = Outside.RunSwi(InScratch("harness.pl"), goal).Split('\n');
        foreach (var tier in Prolog.Tiers)
        {
            using var output = new StringWriter();
            using var engine = Prolog.Load(InScratch("harness.pl"), new EngineOptions { Output = output, AllowFiles = true, Tier = tier });
            Assert.True(engine.Prove(goal));
            var found = output.ToString().Split('\n');
            Assert.Equal(expected.Length, found.Length);
            Assert.All(expected.Zip(found), pair => Assert.True(pair.First == pair.Second, $"{pair.First}\n{pair.Second}"));
        }

        string InScratch(string name) =>
            File.ReadAllText(Path.Combine(Folder, name))
                .Replace("'scratch.txt'", new Atom(scratch.Path).ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Differences))]
    public void KnownDifferencesFromSwiProlog(string goal, string expected)
    {
        using var engine = new Engine();
        Assert.Equal(expected, engine.Answers(goal));
    }

    [Fact]
    public void EveryPredicateIsInTheCases()
    {
        var used = new HashSet<string>();
        var pending = new Stack<Term>(
            Directory.GetFiles(Folder).SelectMany(ReadAll).Concat(Differences.Select(row => Term.Parse((string)row[0]))));
        while (pending.TryPop(out var term))
        {
            // A closure or a nonterminal is called with more arguments than it is written with.
            for (var more = 0; term.IsCallable && more <= 6; more++)
                used.Add($"{term.GoalName.Name}/{term.GoalArguments.Length + more}");
            (term as Compound)?.PushArguments(pending);
        }
        AssertNone(
            Predefined.Library.Public().Where(functor =>
                !TestedElsewhere.Contains(functor.Name.Name)).Select(Indicator).Except(used));
    }

    [Fact]
    public void TheManualListsExactlyThePredicatesThereAre()
    {
        var listed = Indicators()
            .Matches(string.Concat(Directory.GetFiles(Path.Combine(Outside.Root, "docs"), "predicates*.md").Select(File.ReadAllText)))
            .SelectMany(match =>
            {
                var extra = match.Groups[2].Value == "//" ? 2 : 0;
                var arities = match.Groups[3].Value.Split([",", ".."], StringSplitOptions.None).Select(int.Parse).ToList();
                return (
                    match.Groups[3].Value.Contains("..", StringComparison.Ordinal)
                        ? Enumerable.Range(arities[0], arities[1] - arities[0] + 1)
                        : arities
                ).Select(arity => $"{match.Groups[1].Value}/{arity + extra}");
            })
            .ToHashSet();
        var real = Predefined.Library.Public().Select(Indicator).Concat([",/2", ";/2", "->/2", "*->/2"]).ToHashSet();
        AssertNone(real.Except(listed));
        AssertNone(listed.Except(real));
    }

    [Fact]
    public void NoTwoLibrariesExportOnePredicate() =>
        Assert.Empty(Predefined.Library.Public().GroupBy(Indicator).Where(same => same.Count() > 1).Select(same => same.Key));

    [Fact]
    public void TheLibraryCallsOnlyWhatExists()
    {
        Assert.DoesNotContain(null, Predefined.Library.Public().Select(Predefined.Find));
        var modules = LibraryFiles.Select(path => Predefined.Library.ModuleNamed(Path.GetFileNameWithoutExtension(path))!);
        var pending = new Stack<Predicate>([.. modules.SelectMany(module => module.Exports.Select(module.Exported).Union(module.Own))]);
        var lacking = new List<string>();
        while (pending.TryPop(out var predicate))
        {
            if (!predicate.IsDefined)
                lacking.Add($"{predicate.Module.Name} lacks {predicate.Indicator}");
            foreach (var chunk in predicate.Table.Live().SelectMany(clause => predicate.Entry.CodeOf(clause).Plan.Chunks))
            {
                if (chunk.Callee is { Auxiliary: not null } or { IsDefined: false })
                    pending.Push(chunk.Callee);
            }
        }
        Assert.True(lacking.Count == 0, string.Join('\n', lacking.Distinct()));
    }

    [TheoryWith(Outside.Data)]
    [InlineData(ExecutionTier.Interpreted, false)]
    [InlineData(ExecutionTier.Interpreted, true)]
    [InlineData(ExecutionTier.Compiled, false)]
    [InlineData(ExecutionTier.Compiled, true)]
    public void TheIsoCasesPass(ExecutionTier tier, bool asClauseBodies)
    {
        const string program = """
            :- op(20, xfx, <--).
            agrees(Goal, Variables, Expected) :-
                catch(findall(Variables, Goal, Found), error(Formal, _), Found = Formal),
                (   Expected == success -> Found = [_|_]
                ;   Expected == failure -> Found == []
                ;   is_list(Expected) -> findall(Variables, (member(Bindings, Expected), maplist(bind, Bindings)), Wanted), Found =@= Wanted
                ;   Found = Expected
                ).
            bind(Value <-- Value).
            """;
        using var engine = Prolog.Load(program, new EngineOptions { Tier = tier });
        var cases = File.ReadLines(Outside.DataFile("iso/inria.cases"))
            .Where(line => line.StartsWith('['))
            .Select(line => engine.Parse(line, "case").ListItems(out _))
            .ToList();
        Assert.Equal(385, cases.Count);
        Assert.All(cases, (parts, number) =>
        {
            var goal = parts[0];
            var variables = Term.List(goal.Variables());

            // As a body the goal is compiled, where as a term it is not. One with a number for a goal cannot be a body.
            if (asClauseBodies && !ClauseShape.HasNonGoal(goal))
            {
                goal = new Compound($"case{number}", variables);
                engine.Consult($"{goal} :- {parts[0]}.");
            }
            Assert.True(engine.Prove(new Compound("agrees", goal, variables, parts[1])));
        });
    }

    private static void AssertNone(IEnumerable<string> found) => Assert.True(!found.Any(), string.Join(' ', found));

    private static string Indicator(Cell functor) => $"{functor.Name.Name}/{functor.Arity}";

    private static IEnumerable<Term> ReadAll(string path)
    {
        var reader = new TermReader(new CharSource(new StringReader(File.ReadAllText(path)), path));
        while (reader.Read(SyntaxRules.Standard) is { } read)
            yield return read.Term;
    }

    [GeneratedRegex(@"`([^`\s]+?)(//?)(\d[\d,.]*)`")]
    private static partial Regex Indicators();
}
