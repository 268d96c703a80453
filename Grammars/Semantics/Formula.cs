using System.Collections.Immutable;

namespace LogicNlp.Grammars;

/// <summary>
/// An immutable formula of logic with lambda terms, in NLTK's notation: <c>\P.all x.(dog(x) -&gt; P(x))</c>.
/// Two are equal if they differ only in the names of bound variables.
/// </summary>
public sealed class Formula : IEquatable<Formula>
{
    internal Formula(Term body) => Body = body;

    /// <summary>See <see cref="Lambda"/>.</summary>
    internal Term Body { get; }

    internal Term Nameless => field ??= Lambda.Map(Body, (leaf, _) => leaf, keepsNames: false);

    /// <summary>Reads a formula, without reducing it.</summary>
    /// <exception cref="SourceException">The text is malformed.</exception>
    public static Formula Parse(string text)
    {
        var source = new SourceText(text, "formula");
        return new(FormulaReader.Read(source, 0, source.Text.Length));
    }

    /// <summary>The formula with every lambda applied to its argument. No bound variable is ever captured.</summary>
    /// <exception cref="LimitException">It has no reduced form, or one that takes millions of steps.</exception>
    public Formula Reduce() => new(Lambda.Reduce(Body));

    /// <summary>Applies the formula to the arguments, and reduces the result.</summary>
    /// <exception cref="LimitException">It has no reduced form, or one that takes millions of steps.</exception>
    public Formula Apply(params IEnumerable<Formula> arguments) => new(Lambda.Reduce(arguments.Aggregate(Body, (function, argument) =>
        Lambda.Applied(Drs.Apart(function, argument.Body), [argument.Body]))));

    /// <summary>Merges two discourse representation structures, as of a text and its next sentence, with their referents apart.</summary>
    public Formula Merge(Formula next) => new(Lambda.Reduce(new Compound(Drs.Merge, Body, Drs.Apart(next.Body, Body))));

    /// <summary>
    /// Lazily gives the readings of a discourse representation structure. In each, every <c>PRO(x)</c> equates <c>x</c> with a referent
    /// that is accessible there, the latest first. There is none if some pronoun has no such referent.
    /// </summary>
    public IEnumerable<Formula> ResolvePronouns() => Drs.Resolutions(Lambda.Reduce(Body)).Select(body => new Formula(body));

    /// <summary>The formula with quantifiers in place of its discourse representation structures. An empty one is <c>true</c>.</summary>
    public Formula ToFirstOrder() => new(Drs.ToFirstOrder(Lambda.Reduce(Body)));

    /// <summary>
    /// Cooper storage: lazily gives the formula with the stored quantifiers put around it, in each order that binds
    /// all their variables. A quantifier is stored as <c>bo(Quantifier, variable)</c>.
    /// </summary>
    /// <exception cref="PrologException">A stored formula has another shape.</exception>
    public IEnumerable<Formula> Scopings(IEnumerable<Formula> store) =>
        CooperStorage.Retrieve(Body, [.. store]).Select(body => new Formula(body));

    /// <summary>
    /// The formula as a term, such as <c>forall(X, implies(dog(X), exists(Y, chase(X, Y))))</c>. The other functors are
    /// <c>and</c>, <c>or</c>, <c>iff</c>, <c>not</c>, <c>=</c>, <c>iota</c>, <c>lambda</c>, and <c>apply</c> for a function that is not a
    /// name.
    /// </summary>
    public Term ToTerm() => Recursion.Run<(Term Term, ImmutableList<Term> Bound), Term>((Body, []), part =>
        {
            var (head, arguments) = Lambda.Uncurry(part.Term);
            if (arguments.Count > 0)
                return new([.. arguments.Prepend(head).Select(item => (item, part.Bound))], items =>
                    head is Atom name ? name.Apply(items[1..]) : new Atom(Lambda.Apply).Apply(items));
            if (head is not Compound node)
                return new(head is IntegerTerm index ? part.Bound[^((int)index.Value + 1)] : Constant(head));
            var variable = new Variable();
            if (!Lambda.IsBinder(node))
                return new([.. node.Items.Select(item => (item, part.Bound))], node.Functor.Apply);
            return new([(node[1], part.Bound.Add(variable))], body => new Compound(
                node.Name == "all" ? "forall" : node.Name,
                variable,
                body[0]));
        });

    /// <summary>Whether the formula is true where each of its predicates means what the engine's predicate of that name does.</summary>
    /// <param name="engine">The facts and rules.</param>
    /// <param name="domain">What quantifiers range over. By default, every ground argument of the engine's facts.</param>
    /// <param name="options">The limits of the proof.</param>
    /// <exception cref="PrologException">The formula is not a closed first-order one, or the engine lacks a predicate.</exception>
    public bool IsTrueIn(Engine engine, IEnumerable<Term>? domain = null, QueryOptions? options = null) =>
        engine.Prove(ModelChecking.Goal(ToFirstOrder().Body, domain), options);

    /// <inheritdoc/>
    public bool Equals(Formula? other) => other is not null && Nameless.Equals(other.Nameless);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Formula);

    /// <inheritdoc/>
    public override int GetHashCode() => Nameless.GetHashCode();

    /// <summary>The formula as NLTK prints it.</summary>
    public override string ToString() => FormulaWriter.Write(Body);

    internal static Term Constant(Term name) =>
        name.GoalName.Name.All(char.IsAsciiDigit) ? Lexer.ParseNumber(name.GoalName.Name) ?? name : name;
}
