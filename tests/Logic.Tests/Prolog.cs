namespace LogicNlp.Logic.Tests;

/// <summary>Short ways to run Prolog in a test.</summary>
internal static class Prolog
{
    public static readonly ExecutionTier[] Tiers = [ExecutionTier.Interpreted, ExecutionTier.Compiled];

    public static Engine Load(string program, EngineOptions? options = null)
    {
        var engine = new Engine(options);
        engine.Consult(program);
        return engine;
    }

    /// <summary>What the goal prints. It must succeed.</summary>
    public static string Output(string program, string goal, ExecutionTier tier = ExecutionTier.Adaptive) =>
        Output(program, goal, new EngineOptions { Tier = tier });

    public static string Output(string program, string goal, EngineOptions options)
    {
        using var output = new StringWriter();
        using var engine = Load(program, options with { Output = output });
        Assert.True(engine.Prove(goal), goal);
        return output.ToString();
    }

    /// <summary>The answers between semicolons, <c>false</c> for none, and the formal part of an error.</summary>
    public static string Answers(this Engine engine, string goal)
    {
        var answers = new List<string>();
        try
        {
            foreach (var answer in engine.Query(goal))
                answers.Add(answer.ToString());
        }
        catch (PrologException error)
        {
            answers.Add((error.Ball is Compound { Name: "error" } ball ? ball[0] : error.Ball).ToString());
        }
        return answers.Count == 0 ? "false" : string.Join("; ", answers);
    }

    /// <summary>Checks a goal on both tiers, once as a term and once as the body of a clause.</summary>
    public static void Check(string program, string goal, string expected)
    {
        using var reader = Load(program);
        var named = reader.Parse(new SourceText(goal)).Variables().Where(variable => variable.Name is not null).ToList();
        var head = named.Count == 0 ? "test" : $"test({string.Join(", ", named)})";
        foreach (var tier in Tiers)
        {
            using var interpreted = Load(program, new EngineOptions { Tier = tier });
            Assert.Equal(expected, interpreted.Answers(goal));
            using var compiled = Load($"{program}\n{head} :- {goal} .", new EngineOptions { Tier = tier });
            Assert.Equal(expected, compiled.Answers(head));
        }
    }
}
