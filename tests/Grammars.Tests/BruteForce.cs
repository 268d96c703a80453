using System.Text.RegularExpressions;

namespace LogicNlp.Grammars.Tests;

/// <summary>Counts the trees of a <see cref="RandomGrammar"/> by trying every rule on every way to divide the words.</summary>
internal sealed class BruteForce(string rules)
{
    private readonly List<string[]> _rules =
    [
        .. rules
            .Split('\n')
            .Skip(1)
            .Select(rule => Regex.Matches(rule, @"C\d\[(?:[^][]|\[[^]]*\])*\]|(?<=')[ab]").Select(match => match.Value).ToArray()),
    ];
    private readonly Dictionary<(string, string), Dictionary<string, long>> _known = [];

    public long Count(string sentence) => Trees(Category("C0[]", []), sentence.Replace(" ", "", StringComparison.Ordinal)).Values.Sum();

    private static Term Category(string text, Dictionary<string, Variable> variables)
    {
        if (text[0] != 'C')
            return text;
        return new Compound(
            text[..2],
            Value("F"),
            Value("G"),
            text.Contains("K=", StringComparison.Ordinal) ? new Compound("h", Value("K")) : Value("H"));

        Term Value(string feature) => Regex.Match(text, $@"{feature}=(\??\w+)").Groups[1].Value switch
        {
            "" => new Variable(),
            ['?', ..] name => variables.TryGetValue(name, out var known) ? known : variables[name] = new Variable(),
            var constant => constant,
        };
    }

    /// <summary>Each way in which the symbols cover the words: the mother as it then stands, and how many trees do that.</summary>
    private IEnumerable<(string Mother, long Trees)> Cover(Term mother, Term[] symbols, string words)
    {
        if (symbols.Length == 0)
            return words == "" ? [(mother.ToString(), 1)] : [];
        return from length in Enumerable.Range(0, Math.Max(0, words.Length + 1 - symbols.Skip(1).Count(symbol => symbol is Atom)))
               from first in Trees(symbols[0], words[..length])
               let bound = Bind(symbols[0], Term.Parse(first.Key), [mother, .. symbols[1..]])
               where bound is not null
               from rest in Cover(bound[0], bound[1..], words[length..])
               select (rest.Mother, first.Value * rest.Trees);
    }

    private static Term[]? Bind(Term left, Term right, Term[] terms)
    {
        using var unifier = new Unifier();
        return unifier.Unify(left, right) ? unifier.Resolve(Term.List(terms)).As<Term[]>() : null;
    }

    private Dictionary<string, long> Trees(Term symbol, string words)
    {
        if (symbol is not Compound category)
            return symbol == words ? new() { [words] = 1 } : [];
        if (_known.TryGetValue((category.Name, words), out var known))
            return known;
        return _known[(category.Name, words)] = _rules
            .Where(rule => rule[0].StartsWith(category.Name, StringComparison.Ordinal))
            .SelectMany(rule =>
            {
                var variables = new Dictionary<string, Variable>();
                var terms = Array.ConvertAll(rule, text => Category(text, variables));
                return Cover(terms[0], terms[1..], words);
            })
            .AggregateBy(way => way.Mother, 0L, (sum, way) => sum + way.Trees)
            .ToDictionary();
    }
}
