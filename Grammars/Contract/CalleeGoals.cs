using System.Runtime.CompilerServices;

namespace LogicNlp.Grammars;

/// <summary>Lets Prolog call a grammar of any formalism. The other half is in the library's grammars.pl.</summary>
internal static class CalleeGoals
{
    public const string Called = "$called";

    private static readonly ConditionalWeakTable<Engine, List<Callee>> ByEngine = [];

    /// <summary>The grammars that have been made nonterminals of the engine, in order.</summary>
    public static Callee[] In(Engine engine)
    {
        var callees = ByEngine.GetOrCreateValue(engine);
        lock (callees)
            return [.. callees];
    }

    /// <summary>
    /// Defines <c>Name//1</c>, <c>Name//0</c> and the clause of <c>express/3</c>, in place of an earlier grammar of the name.
    /// </summary>
    public static void Define(Engine engine, Loader loader, Callee callee)
    {
        var callees = ByEngine.GetOrCreateValue(engine);
        Atom name = callee.Name, hidden = $"$express {callee.Name}";
        lock (callees)
        {
            if (callees.RemoveAll(each => each.Name == callee.Name) > 0)
                Array.ForEach([Cell.Functor(name.Cell, 3), Cell.Functor(name.Cell, 2), Cell.Functor(hidden.Cell, 2)], Forget);
            callees.Add(callee);
        }
        Variable value = new(), words = new();
        var body = new Compound(Called, Matcher(callee, term => term, term => term), value, new Variable());
        var express = Host.Generator((Term meaning) => Express(callee.Grammar, meaning));
        var place = loader.Place;
        loader.Take(Atoms.GrammarArrow[name[value], body], () => place);
        var bare = Cell.Functor(name.Cell, 2);
        if (!Predefined.IsProtected(bare) && loader.Module.Local(bare) is not { Table.Count: > 0 })
            loader.Take(Atoms.GrammarArrow[name, body], () => place);
        loader.Take(Atoms.Neck[hidden[value, words], express[value, words]], () => place);

        void Forget(Cell functor)
        {
            var predicate = loader.Module.Local(functor);
            foreach (var clause in predicate?.Table.Live() ?? [])
            {
                if (functor.Name == hidden || clause.ToTerms().Body.Is(Called, 5))
                    predicate!.Erase(clause, null);
            }
        }
    }

    /// <summary>The first argument of <c>'$called'//3</c>. The functions convert values on their way to the callee and back.</summary>
    public static Term Matcher(Callee callee, Func<Term, Term> export, Func<Term, Term> import) => new ObjectTerm(
        Host.Generator((Term items, Term wanted) =>
        {
            var budget = HostCalls.Caller!.Budget;
            var caller = ParseOptions.Of(budget);
            var words = Spell(items.ListItems(out _), caller?.Words);
            var buildsTrees = caller?.BuildTrees ?? false;
            var pattern = wanted is Variable ? null : export(wanted);
            return callee.Match(words, 0, pattern, budget, buildsTrees).Select(Term (analysis) =>
                Atoms.Tuple[
                    analysis.End,
                    import(OpenPattern.View(analysis.Value, pattern ?? wanted)),
                    buildsTrees ? new ObjectTerm(analysis.Tree) : Atoms.Nil]);
        }));

    private static IEnumerable<Term> Express(Grammar grammar, Term meaning) => grammar.Callees.IsEmpty || grammar.IsBottomUp
        ? grammar.Express(meaning).Select(text => Term.List(grammar.Split(text).Select(word => NumberWords.ValueOf(word) ?? word)))
        : throw Errors.Grammar("a DCG, network or chart that calls another grammar cannot put a meaning into words");

    /// <summary>
    /// An item has lost the spelling of its word, as 7 has that of 007, so the word is taken from the sentence if it is there.
    /// </summary>
    private static string[] Spell(List<Term> items, IReadOnlyList<string>? sentence)
    {
        return [.. items.Select((item, i) =>
            sentence?.ElementAtOrDefault(sentence.Count - items.Count + i) is { } word && IsOf(item, word) ? word
            : (item as Atom)?.Name ?? (item as StringTerm)?.Value ?? item.ToString())];

        static bool IsOf(Term item, string word) =>
            item is Atom(var name) ? name.Equals(word, StringComparison.OrdinalIgnoreCase) : item.Equals(NumberWords.ValueOf(word));
    }
}
