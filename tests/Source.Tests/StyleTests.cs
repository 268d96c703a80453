using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LogicNlp.Source.Tests;

/// <summary>The rules of style that the formatter and the analyzers do not check.</summary>
public class StyleTests
{
    private const int WidestLine = 140;

    private static readonly string[] Code = [".cs", ".pl", ".py", ".csproj", ".props", ".yml"];

    [Fact]
    public void NoLineOfCodeIsTooWide() => Sources.AssertNone(
        from path in Sources.Paths
        where Code.Contains(Path.GetExtension(path)) || path.StartsWith(".ci/", StringComparison.Ordinal)
        from line in Sources.Read(path).ReplaceLineEndings("\n").Split('\n').Index()
        where line.Item.Length > WidestLine
        select $"{path}:{line.Index + 1}: {line.Item.Length} columns");

    [Fact]
    public void NoConditionalExpressionIsNested() => Sources.AssertNone(Sources.CSharp.SelectMany(NestedConditionals));

    [Fact]
    public void NoConditionAssigns() => Sources.AssertNone(Sources.CSharp.SelectMany(AssignmentsInConditions));

    [Theory]
    [InlineData("var x = a ? 1 : b ? 2 : 3;", 1, 0)]
    [InlineData("var x = a ? F(y => b ? 1 : 2) : 3;", 1, 0)]
    [InlineData("var x = k switch { 0 => a ? 1 : 2, _ => b ? 3 : 4 };", 0, 0)]
    [InlineData("while ((x = Next()) > 0) { y = x; }", 0, 1)]
    [InlineData("if (a && (x -= 1) == 0) { }", 0, 1)]
    [InlineData("if (F(new P { X = 1 }, p with { X = 2 })) { }", 0, 0)]
    public void TheChecksFindWhatTheyLookFor(string code, int nested, int assignments)
    {
        var tree = Sources.Parse(code, "sample.cs");
        Assert.Equal((nested, assignments), (NestedConditionals(tree).Count(), AssignmentsInConditions(tree).Count()));
    }

    private static IEnumerable<string> NestedConditionals(SyntaxTree tree) =>
        from inner in tree.GetRoot().DescendantNodes().OfType<ConditionalExpressionSyntax>()
        where inner.Ancestors().TakeWhile(node => node is not StatementSyntax).Any(node => node is ConditionalExpressionSyntax)
        select Sources.Place(inner);

    private static IEnumerable<string> AssignmentsInConditions(SyntaxTree tree) =>
        from condition in tree.GetRoot().DescendantNodes().Select(ConditionOf).OfType<ExpressionSyntax>()
        from assignment in condition.DescendantNodesAndSelf(node => node is not LambdaExpressionSyntax).OfType<AssignmentExpressionSyntax>()
        where assignment.Parent is not InitializerExpressionSyntax
        select Sources.Place(assignment);

    private static ExpressionSyntax? ConditionOf(SyntaxNode node) => node switch
    {
        IfStatementSyntax statement => statement.Condition,
        WhileStatementSyntax statement => statement.Condition,
        DoStatementSyntax statement => statement.Condition,
        ForStatementSyntax statement => statement.Condition,
        ConditionalExpressionSyntax expression => expression.Condition,
        WhenClauseSyntax clause => clause.Condition,
        _ => null,
    };
}
