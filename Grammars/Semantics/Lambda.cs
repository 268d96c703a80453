namespace LogicNlp.Grammars;

/// <summary>
/// Formulas as terms. A free name is an atom, and a bound variable is the number of binders between it and its own,
/// so substitution cannot capture. A binder's first argument is only the name to print it with.
/// </summary>
internal static class Lambda
{
    public const string Apply = "apply";
    public const string Abstraction = "lambda";

    /// <summary>Wraps a formula as the value of a feature.</summary>
    public const string Value = "$formula";

    /// <summary>
    /// Wrap a feature's variable, <c>?x</c> or <c>@x</c>, inside a formula. A free variable is fresh too, but has its name first.
    /// </summary>
    public const string Hole = "$hole", FreshHole = "$fresh";

    private const int MostSteps = 5_000_000;

    public static bool IsBinder(Term term) => term is Compound(Abstraction or "all" or "exists" or "iota", [_, _]);

    /// <summary>Whether the name may be bound: in NLTK's notation, one letter and any digits.</summary>
    public static bool IsVariableName(string name) => name.Length > 0 && char.IsAsciiLetter(name[0]) && name.Skip(1).All(char.IsAsciiDigit);

    public static Term Applied(Term function, IEnumerable<Term> arguments) =>
        arguments.Aggregate(function, (applied, argument) => new Compound(Apply, applied, argument));

    /// <summary>The function at the bottom of a chain of applications, and its arguments in order.</summary>
    public static (Term Head, List<Term> Arguments) Uncurry(Term term)
    {
        var arguments = new List<Term>();
        for (; term is Compound(Apply, [var function, var argument]); term = function)
            arguments.Add(argument);
        arguments.Reverse();
        return (term, arguments);
    }

    /// <summary>Replaces each leaf, which is told how many binders stand above it. It can also forget the binders' names.</summary>
    public static Term Map(Term formula, Func<Term, int, Term> leaf, bool keepsNames = true) =>
        Recursion.Run<(Term Term, int Depth), Term>((formula, 0), part => part.Term switch
            {
                Compound binder when IsBinder(binder) => new([(binder[1], part.Depth + 1)], body =>
                    binder.Functor[keepsNames ? binder[0] : Atoms.Nil, body[0]]),
                Compound { Name: not (Hole or FreshHole) } node => new(
                    [.. node.Items.Select(item => (item, part.Depth))],
                    node.Functor.Apply),
                _ => new(leaf(part.Term, part.Depth)),
            });

    public static HashSet<string> FreeNames(Term formula)
    {
        var names = new HashSet<string>();
        Map(formula, (leaf, _) => leaf is Atom atom && names.Add(atom.Name) ? atom : leaf);
        return names;
    }

    /// <summary>Binds the free name.</summary>
    public static Term Abstract(string name, Term body) =>
        new Compound(Abstraction, name, Map(body, (leaf, depth) => leaf is Atom atom && atom.Name == name ? depth : leaf));

    /// <summary>
    /// The beta normal form, with the holes that have values filled. The outermost redex goes first, so one is found if there is one.
    /// </summary>
    public static Term Reduce(Term formula)
    {
        var steps = 0;
        return Recursion.Run<Closure, Term>(new Closure(formula, null, 0), closure =>
        {
            var (term, scope, depth) = closure;
            var arguments = new Stack<Closure>();
            while (true)
            {
                if (++steps > MostSteps)
                    throw new LimitException(LimitKind.Size, $"a formula was not reduced after {MostSteps / 1_000_000} million steps");
                if (term is Compound(Apply, [_, var argument]))
                    arguments.Push(new Closure(argument, scope, 0));
                Closure? next = term switch
                {
                    Compound(Apply, [var function, _]) => new(function, scope, 0),
                    Compound(Abstraction, [_, var body]) when arguments.TryPop(out var given) => new(body, new Scope(given, 0, scope), 0),
                    IntegerTerm index => Find(scope, index).Value,
                    _ => Filling(term) is { } filling ? new(filling, null, 0) : null,
                };
                if (next is null)
                    break;
                (term, scope, _) = next;
            }
            Closure[] inside = term switch
            {
                _ when IsBinder(term) => [new(term.GoalArguments[1], new Scope(null, depth, scope), depth + 1)],
                Compound { Name: not (Hole or FreshHole) } node => [.. node.Items.Select(item => new Closure(item, scope, depth))],
                _ => [],
            };
            var head = term is IntegerTerm bound ? depth - 1 - Find(scope, bound).Level : term;
            return new([.. inside, .. arguments.Select(argument => argument with { Depth = depth })], parts =>
            {
                if (IsBinder(head))
                    return Applied(head.GoalName[head.GoalArguments[0], parts[0]], parts.Skip(inside.Length));
                var whole = inside.Length > 0 ? Drs.Merged(head.GoalName.Apply(parts[..inside.Length])) : head;
                return Applied(whole, parts.Skip(inside.Length));
            });
        });

        Scope Find(Scope? scope, IntegerTerm index)
        {
            for (var i = (int)index.Value; i > 0; i--, steps++)
                scope = scope!.Outer;
            return scope!;
        }
    }

    private static Term? Filling(Term term) =>
        term is not Compound(Hole or FreshHole, [var content])
            ? null
            : content switch
            {
                Compound(Value, [var formula]) => formula,
                Atom atom => SpecialAtoms.NameOf(atom),
                IntegerTerm number => number.ToString(),
                Variable => null,
                _ => throw Errors.Grammar(
                    "a variable in a formula has a structure, a tuple or a set as its value; does a rule lack a feature such as CORE=?"),
            };

    private sealed record Closure(Term Term, Scope? Scope, int Depth);

    /// <summary>A variable's argument; or, if its binder stays, how many binders stand above that.</summary>
    private sealed record Scope(Closure? Value, int Level, Scope? Outer);
}
