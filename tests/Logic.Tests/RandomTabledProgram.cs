using System.Globalization;
using System.Text;

namespace LogicNlp.Logic.Tests;

/// <summary>
/// Tabled predicates over a few numbers that call each other through catchers, cuts, cleanups and limits.
/// No rule's meaning depends on the order of answers, so a plain fixed point is the reference.
/// </summary>
internal sealed class RandomTabledProgram
{
    public const int Predicates = 5;

    private const int Numbers = 5;

    private readonly Random _random;
    private readonly StringBuilder _text = new();
    private readonly List<(int Head, int Body, Func<int, int?> Map)> _rules = [];
    private readonly List<(int Head, int Value)> _facts = [];

    public RandomTabledProgram(int seed)
    {
        _random = new Random(seed);
        _text.AppendLine("""
            :- style_check(-singleton), style_check(-discontiguous).
            :- table p/2, doomed/2.
            first(J, K) :- p(J, X), X =:= K, !.
            opened :- flag(open, N, N + 1).
            closed :- flag(open, N, N - 1).
            count(0) :- !.
            count(N) :- M is N - 1, count(M).
            """);
        for (var number = 0; number < Predicates; number++)
        {
            for (var clauses = _random.Next(2, 6); clauses > 0; clauses--)
                AddClause(number);
            _text.AppendLine(CultureInfo.InvariantCulture, $"doomed({number}, poison(X)) :- p({_random.Next(Predicates)}, X).");
            _text.AppendLine(CultureInfo.InvariantCulture, $"doomed({number}, _) :- {Pick("true", "garbage_collect")}, throw(doom).");
        }
    }

    public string Text => _text.ToString();

    /// <summary>Each predicate's answers, in order.</summary>
    public List<int>[] Answers()
    {
        var known = _facts.ToHashSet();
        for (var count = -1; count != known.Count;)
        {
            count = known.Count;
            known.UnionWith([.. from rule in _rules
                                from fact in known
                                where fact.Head == rule.Body && rule.Map(fact.Value) is not null
                                select (rule.Head, rule.Map(fact.Value)!.Value)]);
        }
        return [.. Enumerable.Range(0, Predicates).Select(head =>
            known.Where(fact => fact.Head == head).Select(fact => fact.Value).Order().ToList())];
    }

    private void AddClause(int head)
    {
        var (body, key, value) = (_random.Next(Predicates), _random.Next(Numbers), _random.Next(Numbers));
        var call = Wrapped($"p({body}, X)", _random.Next(3));
        switch (_random.Next(8))
        {
            case < 2:
                _facts.Add((head, value));
                Write($"Y = {value}");
                break;
            case < 4:
                _rules.Add((head, body, x => (x + value) % Numbers));
                Write($"{call}, Y is (X + {value}) mod {Numbers}");
                break;
            case < 6:
                _rules.Add((head, body, x => x == key ? value : null));
                Write(Pick(
                    $"catch(( {call}, X =:= {key}, throw(hit({value})) ), hit(Y), true)",
                    $"catch(catch(( {call}, X =:= {key}, !, Y is 1 // 0 ), other, fail), error(_, _), Y = {value})",
                    $"once(( {call}, X =:= {key} )), Y = {value}",
                    $"( {call}, X =:= {key} -> Y = {value} )",
                    $"first({body}, {key}), Y = {value}"));
                break;
            default:
                Write(Pick($"catch(doomed({body}, Y), doom, fail)", $"call_with_inference_limit({call}, {_random.Next(1, 150)}, _), fail"));
                break;
        }

        void Write(string goals) => _text.AppendLine(CultureInfo.InvariantCulture, $"p({head}, Y) :- {goals}.");
    }

    /// <summary>A goal with the same answers.</summary>
    private string Wrapped(string goal, int layers) => layers == 0 ? goal : Wrapped(
        Pick(
            $"catch({goal}, none, fail)",
            $"catch(( {goal} ; throw(done) ), done, fail)",
            $"setup_call_cleanup(opened, {goal}, closed)",
            $"call_with_inference_limit(( {goal}, member(_, [a, b]) ), 5000000, _)",
            $"( {goal}, once(setup_call_cleanup(opened, member(_, [a, b]), ( garbage_collect, closed ))) )"),
        layers - 1);

    private string Pick(params string[] choices) => choices[_random.Next(choices.Length)];
}
