namespace LogicNlp.Logic.Tests;

public sealed class GrammarRuleTests
{
    private const string Rules = """
        ab --> [a], ( [b] | [c] ).
        text --> "hi", [].
        even(N) --> [N], { N mod 2 =:= 0 }.
        optional --> [a], !.
        optional --> [].
        other --> \+ [a], [_].
        choose(X) --> ( [a] -> { X = yes } ; { X = no } ).
        twice(G, X, Y) --> call(G, X), call(G, Y).
        split, [de, el] --> [del].
        peek(X), [X] --> [X].
        any(Body) --> Body.
        """;

    [Theory]
    [InlineData("phrase(ab, L)", "L = [a,b]; L = [a,c]")]
    [InlineData("phrase(text, L)", "L = [104,105]")]
    [InlineData("phrase(even(N), [4]), \\+ phrase(even(_), [3])", "N = 4")]
    [InlineData("phrase(optional, [a], R)", "R = []")]
    [InlineData("phrase(optional, [a], [a])", "false")]
    [InlineData("phrase(other, [b]), \\+ phrase(other, [a])", "true")]
    [InlineData("phrase(choose(X), [a], R)", "X = yes, R = []")]
    [InlineData("phrase(choose(X), [b], R)", "X = no, R = [b]")]
    [InlineData("phrase(twice(even, X, Y), [2, 4])", "X = 2, Y = 4")]
    [InlineData("phrase(split, [del, rio], R)", "R = [de,el,rio]")]
    [InlineData("phrase((peek(X), [Y]), [a])", "X = a, Y = a")]
    [InlineData("phrase(any(([a], ab)), L), !", "L = [a,a,b]")]
    [InlineData("phrase(([X], { X = 1 } ; [X], !, { fail } ; [_]), [2])", "false")]
    [InlineData("phrase(_, [])", "instantiation_error")]
    [InlineData("phrase(1, [])", "type_error(callable,1)")]
    [InlineData("phrase(ab, oops)", "type_error(list,oops)")]
    public void Translates(string goal, string expected) => Prolog.Check(Rules, goal, expected);

    [Theory]
    [InlineData("split, [a|oops] --> [del].", "expected list, found [a|oops]")]
    [InlineData("a --> [x|_].", "not sufficiently instantiated")]
    [InlineData("a --> 1.", "expected callable, found 1")]
    [InlineData("_ --> a.", "not sufficiently instantiated")]
    [InlineData("[a] --> b.", "no permission to define")]
    public void ABadRuleIsAnError(string rule, string message) =>
        Assert.Contains(message, Assert.Throws<SourceException>(() => Prolog.Load(rule)).Message, StringComparison.Ordinal);
}
