using System.Text.Json;

namespace LogicNlp.Grammars.Tests;

/// <summary>Formulas, feature structures and whole grammars beside NLTK's. Each script prints only what differs, and then "done".</summary>
public sealed class NltkSemanticsTests
{
    private const string Prelude = """
        import json, sys
        from nltk.featstruct import FeatStruct, FeatDict
        from nltk.sem import logic
        read = logic.Expression.fromstring
        cases = json.load(sys.stdin)

        def plain(value, names, bound=()):
            "The value without the names of its variables."
            if isinstance(value, FeatDict):
                return sorted((str(k), plain(v, names)) for k, v in sorted(value.items()) if not isinstance(v, logic.Variable))
            if isinstance(value, (tuple, list)): return [plain(v, names) for v in value]
            if isinstance(value, logic.Variable): return '?'
            if isinstance(value, logic.VariableBinderExpression):
                return [type(value).__name__, plain(value.term, names, (value.variable,) + bound)]
            if isinstance(value, logic.AbstractVariableExpression):
                name = value.variable
                if name in bound: return bound.index(name)
                is_free = name.name[0] == '@' or not isinstance(value, logic.ConstantExpression)
                return names.setdefault(name, f'v{len(names)}') if is_free else name.name
            if isinstance(value, logic.Expression): return [type(value).__name__, value.visit(lambda e: plain(e, names, bound), list)]
            return repr(value)

        """;

    [TheoryWith(Outside.Python, Outside.Data)]
    [InlineData("feat0.fcfg", 60)]
    [InlineData("feat1.fcfg", 60)]
    [InlineData("german.fcfg", 60)]
    [InlineData("simple-sem.fcfg", 40)]
    [InlineData("storage.fcfg", 40)]
    [InlineData("sql0.fcfg", 20)]
    [InlineData("sql1.fcfg", 40)]
    [InlineData("atis.cfg", 5)]
    [InlineData("alvey.fcfg", 2)]
    public void GeneratedAndShuffledSentencesHaveNltksRoots(string name, int count)
    {
        var path = Outside.DataFile($"nltk/{name}");
        var grammar = FeatureGrammar.LoadFile(path);
        var generated = grammar
            .Generate()
            .Take(count)
            .Concat(grammar.Generate(new GenerationOptions { Seed = 1, MaxLength = count < 10 ? 5 : 12 }).Take(count))
            .ToList();
        Assert.Equal(2 * count, generated.Count);
        Assert.All(generated, words => Assert.NotEmpty(grammar.Parse(words)));
        var random = new Random(1);
        var sentences = generated.Concat(generated.Select(words => words.InRandomOrder(random)));
        AssertAgrees(sentences.Select(words => new[] { [.. words], grammar.Parse(words).Select(Root).ToArray() }), $"""
            import nltk
            text = open({JsonSerializer.Serialize(path)}, encoding='latin1').read()
            features = {(name.EndsWith(".fcfg", StringComparison.Ordinal) ? "True" : "False")}
            if features: parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text))
            else: parser = nltk.LeftCornerChartParser(nltk.CFG.fromstring(text))
            for words, ours in cases:
                theirs = sorted(str(plain(tree.label(), dict())) for tree in parser.parse(words))
                ours = sorted(str(plain(FeatStruct(root) if features else root, dict())) for root in ours)
                if ours != theirs: print(words, ours, theirs)
            """);

        static string Root(Analysis analysis) =>
            analysis.Tree.Features is { } root ? FeatureWriter.Write(root.Root, FeatureStyle.Source) : analysis.Tree.Label;
    }

    [FactWith(Outside.Python)]
    public void FormulasPrintAndReduceAsInNltk()
    {
        var random = new Random(2);
        var texts = Enumerable.Range(0, 400).Select(_ => Sentence(4)).ToList();
        AssertAgrees(texts.Select(text => new[] { text, Formula.Parse(text).ToString(), Formula.Parse(text).Reduce().ToString() }), """
            for text, written, reduced in cases:
                if str(read(text)) != written or plain(read(str(read(text).simplify())), {}) != plain(read(reduced), {}):
                    print(text, written, reduced, read(text).simplify())
            """);

        // NLTK would take the negation for the function.
        static string Unapplied(string text) => text.StartsWith("(\\", StringComparison.Ordinal) ? $"({text})" : text;

        string Pick(string choices) => random.GetItems(choices.Split(' '), 1)[0];

        string Sentence(int depth) => random.Next(depth == 0 ? 3 : 10) switch
        {
            0 => $"{Pick("dog runs")}({Pick("x y e1 john")})",
            1 => $"sees({Pick("x y")}, {Pick("x y mary")})",
            2 => $"({Pick("x y")} {Pick("= == !=")} {Pick("x john")})",
            3 => $"{Pick("- ! not")} {Unapplied(Sentence(depth - 1))}",
            4 or 5 => $"{Sentence(depth - 1)} {Pick("& ^ and | or -> => implies <-> <=> iff")} {Sentence(depth - 1)}",
            6 => $"{Pick("all forall exists some exist")} {Pick("x y")} {Pick("x y e1")}.{Sentence(depth - 1)}",
            7 => $"(\\x y.({Sentence(depth - 1)}))({Pick("x y john")}, {Pick("x y")})",
            8 => $"(\\P.all {Pick("x y")}.(P(x) & P(y)))((\\{Pick("x y")}.({Sentence(depth - 1)})))",
            _ => $"({Sentence(depth - 1)})",
        };
    }

    [FactWith(Outside.Python)]
    public void StructuresUnifyAndSubsumeAsInNltk()
    {
        string[] texts =
        [
            "[]", "[A=1]", "[A='two words', +B]", "[-B, C=None]", "[K=?x, L=?x]", "[K=[N=sg]]", "[L=2]", "[A=[N=sg]]", "[C=[P=3]]",
            "[A=(1)[], C->(1)]", "[A=[], C=[]]",
            "[A=(1)[N=pl], C=[D->(1)]]",
            "(1)[A->(1)]", "[A=[A=[N=sg]]]", "NP[A=1]", "VP[]", "?t[C=2]", "VP[]/NP[A=1]", "[A=t[N=sg]]", "[A=[1, ?y, [N=sg]]]",
            "[A=[?z, b, [P=3]]]", "[E=(a, b)]", "[E=(a+(b,))]", "[E={b, a}]", "[E={a+{b}}]", "[E=(/), F={/}]", "[A=<\\x.pp(x)>]",
            "[A=<\\y.pp(y)>, C=-4]",
            "[M=?f, G=<?f(a)>, H=(?e+c), E=?e]",
            "[M=<\\y.pp(y)>]",
            "[A=u'\\x41\\'', C=r'\\n']",
        ];
        var cases =
            from first in texts
            from second in texts
            let both = FeatureStructure.Parse(first).Unify(FeatureStructure.Parse(second))
            select new[]
            {
                first,
                second,
                both is null ? "" : FeatureWriter.Write(both.Root, FeatureStyle.Source),
                $"{FeatureStructure.Parse(first).Subsumes(FeatureStructure.Parse(second))}",
            };
        AssertAgrees(cases, """
            import re
            def text(structure): return re.sub(r'\\\w+\.pp\(\w+\)', 'p', re.sub(r'\?\w+', '?', repr(structure)))
            for first, second, both, subsumes in cases:
                a, b = FeatStruct(first), FeatStruct(second)
                if '?f' in first and first == second: continue  # NLTK does not unify inside a formula
                theirs = a.unify(b)
                if (theirs is None) != (both == '') or both and text(theirs) != text(FeatStruct(both)):
                    print(first, second, both, repr(theirs))
                if '?' not in first + second and str(a.subsumes(b)) != subsumes: print(first, second, subsumes)
            """);
    }

    [FactWith(Outside.Python)]
    public void FreeVariablesAreTheSameWhereNltksAre()
    {
        const string rules = """
            % start S
            S[SEM=<(?a & ?b & near(x,y))>] -> N[SEM=?a] N[SEM=?b]
            S[SEM=<(?a | ?a)>] -> N[SEM=?a]
            N[SEM=<(?a & ?b)>] -> N[SEM=?a] 'of' N[SEM=?b]
            N[SEM=<(owl(x) & sees(x,y))>] -> 'owl'
            N[SEM=<exists y.cat(x,y,e1)>] -> 'cat'
            """;
        var grammar = FeatureGrammar.LoadFcfg(new SourceText(rules));
        var cases = grammar.Generate().Take(30).Select(words => new string[][]
        {
            [rules], [.. words], [.. grammar.Parse(words).Select(each => each.Tree.Features!.Get<Formula>("SEM").ToString())],
        });
        AssertAgrees(cases, """
            import nltk
            for (rules,), words, ours in cases:
                trees = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(rules)).parse(words)
                theirs = {str(plain(read(str(tree.label()['SEM'])), {})) for tree in trees}
                if theirs != {str(plain(read(text), {})) for text in ours}: print(words, ours, theirs)
            """);
    }

    [FactWith(Outside.Python)]
    public void BoxesPrintMergeAndTranslateAsInNltk()
    {
        string[] texts =
        [
            "DRS([y,x],[owl(x), sees(x,y)])", "([x],[owl(x)]) + ([y],[mouse(y), -([e1],[eat(e1,x,y)])])", "([x],[owl(x)]) + ([x],[cat(x)])",
            "([],[([x y],[owl(x), (x = y)]) -> ([z],[sees(x,z)])])", "([x],[([],[owl(x)]) | ([y],[has(x,y)])])",
            @"(\P.(([x],[owl(x)]) + P(x)))(\y.([],[hoot(y)]))",
        ];
        AssertAgrees(texts.Select(text => new[] { text, $"{Formula.Parse(text).Reduce()}", $"{Formula.Parse(text).ToFirstOrder()}" }), """
            from nltk.sem.drt import DrtExpression
            for text, reduced, translated in cases:
                theirs = DrtExpression.fromstring(text).simplify()
                if str(theirs) != reduced or plain(theirs.fol(), {}) != plain(read(translated), {}):
                    print(text, reduced, translated, theirs)
            """);
    }

    [Theory]
    [InlineData("([x,y],[owl(x), PRO(y)])", "([x,y],[owl(x), (y = x)])")]
    [InlineData("([],[([x],[owl(x)]) -> ([y],[PRO(y)])])", "([],[(([x],[owl(x)]) -> ([y],[(y = x)]))])")]
    [InlineData("([y],[-([x],[owl(x)]), PRO(y)])")]
    [InlineData("([x,y,z,e1],[PRO(z)])", "([x,y,z,e1],[(z = y)])", "([x,y,z,e1],[(z = x)])")]
    public void APronounTakesOnlyAccessibleReferents(string text, params string[] readings) =>
        Assert.Equal(readings, Formula.Parse(text).ResolvePronouns().Select(reading => reading.ToString()));

    [FactWith(Outside.Python)]
    public void ProbabilitiesAndExportsSuitNltk()
    {
        const string sentence = "owls watch mice in barns in barns in owls";
        var path = Path.Combine(Outside.Root, "examples", "attachment.pcfg");
        var trees = FeatureGrammar.LoadFile(path).Parse(sentence).Select(analysis => analysis.Probability!.Value.ToString("R", null));
        var exported = DcgGrammar.LoadFile(Path.Combine(Outside.Root, "examples", "quantifiers.pl")).Export(ExportFormat.Fcfg);
        AssertAgrees([[File.ReadAllText(path), sentence, exported], [.. trees]], """
            import nltk, math
            (rules, sentence, exported), ours = cases
            trees = nltk.InsideChartParser(nltk.PCFG.fromstring(rules)).parse(sentence.split())
            theirs = sorted((tree.prob() for tree in trees), reverse=True)
            if len(ours) != len(theirs) or not all(math.isclose(float(a), b) for a, b in zip(ours, theirs)): print(ours, theirs)
            parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(exported))
            roots = [repr(tree.label()) for tree in parser.parse('john loves mary'.split())]
            if roots != ["sentence[A1=[A1='john', A2='mary', FUNCTOR='loves/2']]"]: print(roots)
            """);
    }

    private static void AssertAgrees(IEnumerable<string[]> cases, string script) => Run(JsonSerializer.Serialize(cases), script);

    private static void AssertAgrees(IEnumerable<string[][]> cases, string script) => Run(JsonSerializer.Serialize(cases), script);

    private static void Run(string cases, string script)
    {
        var output = Outside.Run(Outside.Get(Outside.Python), ["-c", $"{Prelude}{script}\nprint('done')"], cases).Trim();
        Assert.True(output == "done", output);
    }
}
