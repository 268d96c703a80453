namespace LogicNlp.Logic;

/// <summary>A query as the machine runs it, and how to read its solutions.</summary>
internal sealed record Question<T>(Term Goal, IReadOnlyList<Variable> Variables, Func<Machine, T> Read)
{
    public Term Kept => Atoms.Tuple.Apply([.. Variables]);
}

internal static class Question
{
    public static Question<Answer> ForAnswers(Term goal, QueryOptions? options)
    {
        var variables = goal.Variables();
        if (options is not { BuildProofs: true })
            return new(goal, variables, machine => Answer.Read(machine, variables));
        var proof = new Variable();
        Variable[] all = [.. variables, proof];
        return new(new Compound("$prove", goal, proof), all, machine =>
        {
            var answer = Answer.Read(machine, all);
            return answer.With(variables, ProofReader.For(machine).Proof(answer[proof]));
        });
    }

    public static Question<Explanation> ForExplanation(Term goal)
    {
        var variables = goal.Variables();
        Variable proof = new(), failures = new();
        Variable[] all = [.. variables, proof, failures];
        return new(new Compound("$explain", goal, proof, failures), all, machine =>
        {
            var (answer, reader) = (Answer.Read(machine, all), ProofReader.For(machine));
            var proved = answer[proof] is Compound found ? answer.With(variables, reader.Proof(found)) : null;
            return new Explanation(proved, answer[failures].ListItems(out _).ConvertAll(reader.Failure));
        });
    }
}
