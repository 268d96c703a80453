using System.Globalization;

namespace LogicNlp.Atn;

/// <summary>
/// A form, test or action of an arc written in C#. A string converts to a symbol. The static members make the rest,
/// and read best after <c>using static LogicNlp.Atn.AtnForm;</c>.
/// </summary>
public sealed class AtnForm
{
    private readonly string _text;

    private AtnForm(string text, IEnumerable<AtnForm> parts, HostPredicate? function = null, string? name = null)
    {
        _text = text;
        Functions = [.. parts.SelectMany(part => part.Functions), .. function is null ? [] : new[] { (name!, function) }];
    }

    /// <summary>The current word or constituent, <c>*</c>.</summary>
    public static AtnForm Current { get; } = new("*", []);

    /// <summary>The empty list, which is false.</summary>
    public static AtnForm Nil { get; } = new("nil", []);

    internal (string Name, HostPredicate Function)[] Functions { get; }

    /// <summary>A symbol. The text is never read as notation.</summary>
    public static implicit operator AtnForm(string symbol) => new($"'{Escape(symbol)}", []);

    /// <summary>A number.</summary>
    public static implicit operator AtnForm(long number) => new(number.ToString(CultureInfo.InvariantCulture), []);

    /// <summary>The value of a register that is assigned.</summary>
    public static AtnForm Get(string register) => Named("getr", register);

    /// <summary>A logical variable of the level.</summary>
    /// <exception cref="ArgumentException">The name has a space, a bracket or the like.</exception>
    public static AtnForm Var(string name) =>
        name.Length > 0 && name.All(SExpressionReader.IsSymbolCharacter)
            ? new($"'${name}", [])
            : throw new ArgumentException("This cannot be a register's name.", nameof(name));

    /// <summary>A list of the values.</summary>
    public static AtnForm List(params IReadOnlyList<AtnForm> items) => Call("list", items);

    /// <summary>A new symbol: X1, X2 and so on within an analysis.</summary>
    public static AtnForm Gensym() => Call("gensym");

    /// <summary>A feature of the given word, or of the arc's own.</summary>
    public static AtnForm Feature(string name, AtnForm? word = null) => Named("getf", name, word);

    /// <summary>Any function of the notation, such as <c>eq</c>, <c>not</c>, <c>append</c> or <c>prolog</c>.</summary>
    public static AtnForm Call(string function, params IReadOnlyList<AtnForm> arguments) =>
        new($"({string.Join(' ', [Escape(function), .. arguments.Select(each => each._text)])})", arguments);

    /// <summary>A C# function, as a test, an action or a form. See <see cref="GrammarOptions.Functions"/>.</summary>
    public static AtnForm Call(HostPredicate function, params IReadOnlyList<AtnForm> arguments)
    {
        var name = $"function-{function.Number}";
        return new(Call(name, arguments)._text, arguments, function, name);
    }

    /// <summary>SETR.</summary>
    public static AtnForm Set(string register, AtnForm value) => Named("setr", register, value);

    /// <summary>ADDL: puts the value at the front of the register's list.</summary>
    public static AtnForm AddLeft(string register, AtnForm value) => Named("addl", register, value);

    /// <summary>ADDR: puts the value at the end of the register's list.</summary>
    public static AtnForm AddRight(string register, AtnForm value) => Named("addr", register, value);

    /// <summary>SENDR: sets a register of the level that a PUSH starts.</summary>
    public static AtnForm Send(string register, AtnForm value) => Named("sendr", register, value);

    /// <summary>LIFTR: sets a register of the level above.</summary>
    public static AtnForm Lift(string register, AtnForm value) => Named("liftr", register, value);

    /// <summary>HOLD: keeps a constituent for a VIR arc of that category.</summary>
    public static AtnForm Hold(string category, AtnForm constituent) => Call("hold", category, constituent);

    /// <summary>UNIFY. If it fails, the arc is blocked.</summary>
    public static AtnForm Unify(AtnForm left, AtnForm right) => Call("unify", left, right);

    /// <summary>SENDU: unifies with a variable of the level that a PUSH starts.</summary>
    public static AtnForm UnifyBelow(string variable, AtnForm value) => Named("sendu", variable, value);

    /// <summary>LIFTU: unifies with a variable of the level above.</summary>
    public static AtnForm UnifyAbove(string variable, AtnForm value) => Named("liftu", variable, value);

    /// <summary>The form as it would be written in a file.</summary>
    public override string ToString() => _text;

    internal static string Escape(string symbol)
    {
        if (symbol.Equals("nil", StringComparison.OrdinalIgnoreCase))
            return $"|{symbol}|";
        return symbol is "+" or "-" ? symbol : SExpression.Escape(symbol);
    }

    private static AtnForm Named(string function, string name, AtnForm? value = null) =>
        value is null ? new($"({function} {Escape(name)})", []) : new($"({function} {Escape(name)} {value})", [value]);
}
