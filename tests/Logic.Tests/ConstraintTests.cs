using System.Globalization;

namespace LogicNlp.Logic.Tests;

public sealed class ConstraintTests
{
    private const string Import = ":- use_module(library(clpfd)).\n";

    private static readonly string BruteForce = File.ReadAllText(Path.Combine(Outside.Root, "tests", "Logic.Tests", "brute_force.pl"));

    // The variable order leftmost fixes the order of the solutions, and so do objectives that tell all solutions apart.
    private static readonly string[] Ordered =
    [
        "[]", "[down]", "[enum]", "[enum, down]", "[bisect]", "[bisect, down]", "[min(A + B)]", "[max(C - D), min(A * B), down]",
        "[ff, max(A), min(B), min(C), max(D)]",
    ];

    private static readonly string[] Unordered = ["[]", "[ff]", "[ffc, down]", "[min, bisect]", "[max, enum]", "[min(A - B)]"];

    public static TheoryData<int> Kinds => [.. Enumerable.Range(0, RandomConstraint.Kinds)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void NoSolutionIsLostOrInvented(int kind)
    {
        using var engine = Prolog.Load(BruteForce);
        var cases = int.Parse(Environment.GetEnvironmentVariable("LOGICNLP_FUZZ") ?? "40", CultureInfo.InvariantCulture);
        cases *= kind < 4 ? 3 : 1;
        var solvable = 0;
        for (var seed = 0; seed < cases; seed++)
        {
            var random = new RandomConstraint(seed);
            var (constraint, when) = (random.Write(kind), seed % 2 == 0 ? "first" : "last");
            var given = $"[A, B, C, D], {random.Values(kind)}, {random.Alias()}, ({constraint})";
            var options = Unordered[seed % Unordered.Length];
            var goal = $"by_brute_force({given}, Wanted), by_solver({when}, {options}, {given}, All), msort(All, Found)";
            var answer = engine.Query(engine.Parse(new SourceText(goal))).First();
            Assert.True(answer["Wanted"] == answer["Found"], $"{goal}\n{answer["Wanted"]}\n{answer["Found"]}");
            solvable += answer["Wanted"] is Compound ? 1 : 0;
        }
        Assert.InRange(solvable, cases / 10, cases);
    }

    [FactWith(Outside.Swi)]
    public void SolutionsComeInSwiPrologsOrder()
    {
        var cases = Enumerable.Range(0, 10 * RandomConstraint.Kinds).Select(seed =>
        {
            var (random, kind) = (new RandomConstraint(seed) { IsForSwi = true }, seed % RandomConstraint.Kinds);
            var given = $"[A, B, C, D], {random.Values(kind)}, true, ({random.Write(kind)})";
            return $"case(All) :- by_solver(first, {Ordered[seed % Ordered.Length]}, {given}, All).\n";
        }).ToList();
        var program = $"{BruteForce}:- style_check(-singleton).\n{string.Concat(cases)}";
        const string goal = "forall(case(All), ( print(All), nl ))";
        var (expected, found) = (Outside.RunSwi(program, goal).Split('\n'), Prolog.Output(program, goal).Split('\n'));
        Assert.All(cases, (text, i) => Assert.True(expected[i] == found[i], $"{text}{expected[i]}\n{found[i]}"));
    }

    // The results are those that SWI-Prolog's manual shows, in section A.9.
    [Theory]
    [InlineData("3 #= Y + 2", "Y = 1")]
    [InlineData("X #> 3", "X in 4..sup")]
    [InlineData("X #\\= 20", "X in inf..19\\/21..sup")]
    [InlineData("2 * X #= 10", "X = 5")]
    [InlineData("X * X #= 144", "X in -12\\/12")]
    [InlineData("4 * X + 2 * Y #= 24, X + Y #= 9, [X, Y] ins 0..sup", "X = 3, Y = 6")]
    [InlineData("X #= Y #<==> B, X in 0..3, Y in 4..5", "B = 0, X in 0..3, Y in 4..5")]
    [InlineData("length(_V, 6), maplist(in, _V, [1\\/3..4, 1..2\\/4, 1..2\\/4, 1..3, 1..3, 1..6]), all_distinct(_V)", "false")]
    [InlineData("[A, B, C] ins 0..sup, sum([A, B, C], #=, 100)", "A in 0..100, A+B+C#=100, B in 0..100, C in 0..100")]
    [InlineData("tuples_in([[X, Y]], [[1, 2], [1, 5], [4, 0], [4, 3]]), X = 4", "X = 4, Y in 0\\/3")]
    [InlineData("#\\ X in -3..0 \\/ 10..80", "X in inf.. -4\\/1..9\\/81..sup")]
    [InlineData("X #= 4 #<==> B, X #\\= 4", "B = 0, X in inf..3\\/5..sup")]
    [InlineData("X #= 2 #<==> _A, Y #= 2 #<==> _B, sum([_A, _B], #=, 2)", "X = 2, Y = 2")]
    [InlineData(
        "X in 1..5, X #\\= 4, fd_dom(X, D), fd_size(X, S), fd_inf(X, I), fd_sup(X, U), X = 1",
        "X = 1, D = 1..3\\/5, S = 4, I = 1, U = 5")]
    [InlineData("findall(_V, ( length(_V, 3), _V ins 0..3, serialized(_V, [1, 2, 3]), label(_V) ), L)", "L = [[0,1,3],[2,0,3]]")]
    [InlineData("transpose([[1, 2, 3], [4, 5, 6]], T)", "T = [[1,4],[2,5],[3,6]]")]
    public void PropagationIsAsStrongAsTheManualShows(string goal, string expected) => Prolog.Check(Import, goal, expected);

    [Fact]
    public void SendMoreMoneyIsNarrowedAsTheManualShows() => Prolog.Check(
        Import + """
        domains(Domains) :-
            Letters = [S, E, N, D, M, O, R, Y], Letters ins 0..9, all_different(Letters), M #\= 0, S #\= 0,
            1000 * (S + M) + 100 * (E + O) + 10 * (N + R) + D + E #= 10000 * M + 1000 * O + 100 * N + 10 * E + Y,
            maplist(fd_dom, Letters, Domains).
        """,
        "domains(D)",
        "D = [9..9,4..7,5..8,2..8,1..1,0..0,2..8,2..8]");

    [Theory]
    [InlineData("factorial(25, F)", "F = 15511210043330985984000000")]
    [InlineData("findall(_N, factorial(_N, 1), L)", "L = [0,1]")]
    [InlineData("factorial(_, 3)", "false")]
    [InlineData("once(factorial(N, 15511210043330985984000000))", "N = 25")]
    [InlineData("findall(_S, ( member(_X, [1, -1, _]), sign(_X, _S) ), L)", "L = [positive,other,positive]")]
    [InlineData("successor(1, 2), \\+ successor(1, 3), successor(X, 5), successor(1 + 1, Y), successor(2, 1 + 2)", "X = 4, Y = 3")]
    [InlineData("catch(successor(1.0, _), error(E, _), true)", "E = domain_error(clpfd_expression,1.0)")]
    [InlineData("catch(successor(1, a), error(E, _), true)", "E = domain_error(clpfd_expression,a)")]
    [InlineData("twice(1, A), twice(B, 9), twice(_C, _D), _C = 0, _D = 3", "A = 5, B = 3")]
    [InlineData("Y in 5..9, \\+ successor(1, Y), successor(5, Y)", "Y = 6")]
    public void RelationsInClausesWorkInEveryMode(string goal, string expected) => Prolog.Check(
        Import + """
        factorial(0, 1).
        factorial(N, F) :- N #> 0, M #= N - 1, F #= N * G, factorial(M, G).
        sign(X, S) :- X #> 0, !, S = positive.
        sign(_, other).
        successor(X, Y) :- Y #= X + 1.
        twice(X, Z) :- Y #= X + 1, Unused #= Y - 1, W #= Y + Y, nonvar(f(Unused)), successor(W, Z).
        """,
        goal,
        expected);

    [Theory]
    [InlineData(
        "_X #< _Y, _Y in 1..3, copy_term(_X-_Y, A-B), B = 1, fd_sup(A, S), fd_sup(_X, T), A = 0, _X = 0, _Y = 3",
        "A = 0, B = 1, S = 0, T = 2")]
    [InlineData("findall(_X-_Y, ( _X in 1..2, _Y #= 2 * _X ), [A-B]), B #> 2", "A = 2, B = 4")]
    [InlineData("_X #> _Y, _Y in 4..9, copy_term([_X, _Y], [A, B], _G), maplist(call, _G), A #< 6, _X = 9, _Y = 4", "A = 5, B = 4")]
    [InlineData(
        "\\+ \\+ ( _S in 0..3, cumulative([task(0, 2, _, 1, _), task(_S, 1, _, 1, _)]), copy_term(_S, _, _G), maplist(call, _G) )",
        "true")]
    [InlineData("dif(X, 1), X in 1..2, indomain(X)", "X = 2")]
    [InlineData("freeze(X, Y = woken), X in 1..2, X #> 1", "X = 2, Y = woken")]
    [InlineData("X #\\= Y, X = Y", "false")]
    [InlineData("X #< Y, X = Y", "false")]
    [InlineData("X in 1..5, Y in 5..9, X = Y", "X = 5, Y = 5")]
    [InlineData("zcompare(O, X, 5), X in 6..7, X = 6", "O = (>), X = 6")]
    [InlineData("X in 1..9, Y #= X + 1, garbage_collect, ( X #> 5, garbage_collect, fail ; Y #< 3 )", "X = 1, Y = 2")]
    [InlineData("X #> 10 ^ 30, X #< 10 ^ 30 + 3, X #\\= 10 ^ 30 + 1", "X = 1000000000000000000000000000002")]
    [InlineData("\\+ \\+ ( _X #> _Y, _Y #> _X, _X #> 0 )", "true")]
    [InlineData("catch(( _X in 1..2, _X = a ), error(E, _), true)", "E = type_error(integer,a)")]
    [InlineData("catch(( put_attr(_X, '$clpfd', f(1)), _X = 1 ), error(E, _), true)", "E = representation_error(clpfd_attribute)")]
    public void ConstraintsLiveAmongOtherTerms(string goal, string expected) => Prolog.Check(Import, goal, expected);

    [Fact]
    public void AProgramCanAddAPropagator() => Prolog.Check(
        Import + """
        :- multifile clpfd:run_propagator/2.
        seen(X, Z) :- clpfd:make_propagator(seen(X, Z), P), clpfd:init_propagator(X, P), clpfd:trigger_once(P).
        clpfd:run_propagator(seen(X, Z), State) :- ( fd_sup(X, Z0), Z0 \== sup -> clpfd:kill(State), Z = Z0 ; true ).
        """,
        "seen(X, Z), X #> 0, X #< 9, X = 1",
        "X = 1, Z = 8");

    [FactWith(Outside.Swi)]
    public void SetsAndErrorsAreSwiPrologs()
    {
        const string program = Import + """
            set(S) :- member(D, [1..0, 2, 1..3 \/ 7..9, inf..2 \/ 8, 3..sup]), range_to_fdset(D, S).
            shown(S) :- fdset_to_range(S, D), print(D), nl.
            told(G) :- ( catch(G, error(E, _), ( print(E), nl )) -> write(yes) ; write(no) ), nl.
            main :-
                forall(( set(A), set(B), member(F, [fdset_union, fdset_intersection, fdset_subtract]), call(F, A, B, C) ), shown(C)),
                forall(( set(A), set(B), member(F, [fdset_disjoint, fdset_intersect, fdset_eq]) ), told(call(F, A, B))),
                forall(( set(A), set(B), \+ empty_fdset(A) ), told(fdset_subset(A, B))),
                forall(( set(A), ( fdset_complement(A, B) ; fdset_add_element(A, 4, B) ; fdset_del_element(A, 2, B) ) ), shown(B)),
                forall(( set(A), member(F, [fdset_min, fdset_max, fdset_size]), call(F, A, N) ), ( print(N), nl )),
                forall(( set(A), fdset_parts(A, Min, Max, Rest) ), ( print(Min/Max), shown(Rest) )),
                list_to_fdset([5, 1, 2], S), fdset_to_list(S, L), print(L), X in_set S, fd_set(X, T), shown(T),
                forall(member(G, [ is_fdset(S), is_fdset(a), empty_fdset(S), empty_interval(2, 1), fdset_interval(_, 1, sup), fd_var(X),
                                   fdset_singleton(S, _), fdset_member(5, S), fd_degree(X, 0), _ #= a, _ in 1..a, a in 1..2, label([_]),
                                   labeling([ff, min], []), labeling([up, up], []), labeling([no], []), 2 #\/ 1, sum([1], =, 1),
                                   all_different([a]), chain([1], #\=), global_cardinality([1], [1-1, 1-1]),
                                   cumulative([task(0, 1, _, 2, _)]), automaton([0], [source(a), sink(a)], []),
                                   global_cardinality([1, 2], [1-_, 2-_], [cost(5, [[1, 2], [3, 4]])])
                                 ]),
                       told(G)).
            """;
        Assert.Equal(Outside.RunSwi(program, "main"), Prolog.Output(program, "main"));
    }

    [Fact]
    public void LimitsReachIntoPropagation()
    {
        const string slow = "[X, Y] ins 0..1000000000000000, X #< Y, Y #< X";
        using var engine = Prolog.Load(Import);
        Assert.Equal(LimitKind.Time, Assert.Throws<LimitException>(() =>
            engine.Prove(slow, new QueryOptions { TimeLimit = TimeSpan.FromMilliseconds(200) })).Kind);
        Assert.Equal(LimitKind.Inferences, Assert.Throws<LimitException>(() =>
            engine.Prove(slow, new QueryOptions { InferenceLimit = 100_000 })).Kind);
        Assert.Equal("Y = 2, X = 1", engine.Answers("""
            [Y, X] ins 0..1000000000000000, X #< Y, call_with_inference_limit(Y #< X, 100000, inference_limit_exceeded),
            catch(call_with_time_limit(0.1, Y #< X), time_limit_exceeded, true), X #> 0, Y #< 3
            """));
    }

    [Fact]
    public void DeepExpressionsAndFormulasNeedNoStack() => Prolog.Check(
        Import + """
        deep(Sum, Truth) :-
            numlist(1, 100000, Ns), foldl([N, S, S + N]>>true, Ns, X, E), Sum #= E, X = 0,
            foldl([_, F, #\ F]>>true, Ns, Y #= 1, G), G #<==> Truth, Y = 1.
        """,
        "deep(S, T)",
        "S = 5000050000, T = 1");

    [Fact]
    public void ConstraintsFromCSharpGiveWhatALoopGives()
    {
        FdVariable x = new("X"), y = new("Y");
        using var engine = new Engine();
        var goal = Goals.And(
            Fd.In([x, y], -6, 6),
            Fd.AllDistinct(x, y),
            (x * y > x / 2) ^ (Fd.Abs(x - y) % 3 == 1),
            (!x.In(0, 2) | (Fd.Max(x, -y) <= 4)).Implies((x + y != 0) & (Fd.Count(x < 0, y >= 2) < Fd.Min(2, Fd.Sum(x, 9)))),
            Fd.Minimize((13 * x) + y, x, y));
        var expected =
            from a in Enumerable.Range(-6, 13)
            from b in Enumerable.Range(-6, 13)
            where a != b && (a * b > a / 2) ^ (Math.Abs(a - b) % 3 == 1)
            where !(a is < 0 or > 2 || Math.Max(a, -b) <= 4) || (a + b != 0 && !(a < 0 && b >= 2))
            select (a, b);
        Assert.Equal(expected, engine.Query(goal).Select(answer => (answer.Get<int>(x), answer.Get<int>(y))));
        Assert.Equal(3, engine.Query(Goals.And(x.In(1, 3), Fd.Label(x))).Count());
    }

    [Fact]
    public void NumberWordsAreReadAndWrittenByOneSetOfRules() => Prolog.Check(
        File.ReadAllText(Path.Combine(Outside.Root, "examples", "number_words.pl")),
        """
        phrase(number(N), [three, hundred, and, twelve]), phrase(number(21040), W),
        forall(( between(0, 300, _I), _M is _I * _I * 11 ),
               ( findall(_W, phrase(number(_M), _W), [_Only]), findall(_K, phrase(number(_K), _Only), [_M]) ))
        """,
        "N = 312, W = [twenty,one,thousand,and,forty]");
}
