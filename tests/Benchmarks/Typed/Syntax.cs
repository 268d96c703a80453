namespace LogicNlp.Benchmarks;

// What all three parsers build.
public abstract record Node
{
    /// <summary>An expression's value; or the sum of a document's numbers, and of the lengths of its strings.</summary>
    public double Total() => this switch
    {
        Figure(var value) => value,
        Plus(var a, var b) => a.Total() + b.Total(),
        Minus(var a, var b) => a.Total() - b.Total(),
        Multiplied(var a, var b) => a.Total() * b.Total(),
        Quotient(var a, var b) => a.Total() / b.Total(),
        Negated(var a) => -a.Total(),
        JsonText(var text) => text.Length,
        JsonTruth(var isTrue) => isTrue ? 1 : 0,
        JsonList(var items) => items.Sum(item => item.Total()),
        JsonMap(var members) => members.Sum(member => member.Name.Length + member.Value.Total()),
        _ => 0,
    };
}

public sealed record Figure(double Value) : Node;

public sealed record Plus(Node Left, Node Right) : Node;

public sealed record Minus(Node Left, Node Right) : Node;

public sealed record Multiplied(Node Left, Node Right) : Node;

public sealed record Quotient(Node Left, Node Right) : Node;

public sealed record Negated(Node Operand) : Node;

public sealed record JsonText(string Value) : Node;

public sealed record JsonTruth(bool Value) : Node;

public sealed record JsonNull() : Node;

public sealed record JsonList(Node[] Items) : Node;

public sealed record JsonMap(JsonMember[] Members) : Node;

public sealed record JsonMember(string Name, Node Value);
