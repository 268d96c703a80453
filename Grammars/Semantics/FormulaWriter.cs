using System.Collections.Immutable;
using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Writes a formula as NLTK does. A bound variable keeps its name, unless that would capture another.</summary>
internal sealed class FormulaWriter
{
    private readonly StringBuilder _text = new();
    private readonly Stack<Piece> _pending = new();
    private readonly HashSet<string> _free;
    private int _renamed;

    private FormulaWriter(Term formula) => _free = Lambda.FreeNames(formula);

    public static string Write(Term formula)
    {
        var writer = new FormulaWriter(formula);
        writer._pending.Push(new Piece(null, formula, []));
        while (writer._pending.TryPop(out var piece))
        {
            writer._text.Append(piece.Text);
            foreach (var next in piece.Term is null ? [] : writer.Pieces(piece, piece.Term).Reverse())
                writer._pending.Push(next);
        }
        return writer._text.ToString();
    }

    public static string? Connective(Term term) => (term as Compound)?.Name switch
    {
        "and" => " & ",
        "or" => " | ",
        "implies" => " -> ",
        "iff" => " <-> ",
        "=" => " = ",
        Drs.Merge => " + ",
        _ => null,
    };

    private static bool NeedsBrackets(Term function)
    {
        if (function is not Compound(Lambda.Abstraction, [_, var body]))
            return Connective(function) is null;
        if (body is Compound(Lambda.Apply, [var inner, _]))
            return inner is Compound;
        return Connective(body) is null or " = ";
    }

    private IEnumerable<Piece> Pieces(Piece piece, Term term)
    {
        if (term is not Compound node)
            return [term is IntegerTerm index ? piece.Names[^((int)index.Value + 1)] : term.GoalName.Name];
        if (Lambda.IsBinder(node))
        {
            var name = NameFor(node, piece.Names);
            var continues = node[1] is Compound inner && inner.Name == node.Name;
            var binder = node.Name == Lambda.Abstraction ? "\\" : node.Name + " ";
            var lead = piece.IsContinued ? "" : binder;
            return [lead + name + (continues ? " " : "."), new Piece(null, node[1], piece.Names.Add(name), continues)];
        }
        if (Connective(node) is { } sign)
            return piece.IsContinued ? [Operand(node[0]), sign, Operand(node[1])] : ["(", Operand(node[0]), sign, Operand(node[1]), ")"];
        if (Drs.Parts(node) is var (referents, conditions))
            return ["([", .. Between(",", Drs.InOrder(referents)), "],[", .. Between(", ", conditions), "])"];
        if (node.Name == "not")
            return ["-", Part(node[0])];
        var (head, arguments) = Lambda.Uncurry(node);
        if (head is not Compound)
            return [Part(head), .. arguments.SelectMany((argument, i) => new[] { i == 0 ? "(" : ",", Part(argument) }), ")"];
        if (NeedsBrackets(node[0]))
            return ["(", Part(node[0]), ")(", Part(node[1]), ")"];
        return [Part(node[0]), "(", Part(node[1]), ")"];

        Piece Part(Term part) => new(null, part, piece.Names);

        IEnumerable<Piece> Between(string mark, IEnumerable<Term> parts) => parts.SelectMany(part => new[] { mark, Part(part) }).Skip(1);

        Piece Operand(Term part) => Part(part) with { IsContinued = node.Name is "and" or "or" or Drs.Merge && part.Is(node.Functor, 2) };
    }

    private string NameFor(Compound binder, ImmutableList<string> outer)
    {
        var name = Atoms.Nil.Equals(binder[0]) ? $"x{outer.Count + 1}" : binder[0].GoalName.Name;
        if (!IsTaken(name) || !Mentions(binder, name, outer))
            return name;
        var prefix = name[0] switch
        {
            'e' => "e0",
            var initial when char.IsUpper(initial) => "F",
            _ => "z",
        };
        do
            name = prefix + ++_renamed;
        while (IsTaken(name));
        return name;

        bool IsTaken(string candidate) => _free.Contains(candidate) || outer.Contains(candidate);
    }

    private static bool Mentions(Term formula, string name, ImmutableList<string> outer)
    {
        var found = false;
        Lambda.Map(formula, (leaf, depth) =>
        {
            found |= leaf is IntegerTerm(var index)
                ? index >= depth && outer[^((int)index - depth + 1)] == name
                : leaf.GoalName.Name == name;
            return leaf;
        });
        return found;
    }

    /// <summary>Text, or a formula with the names of the binders above it. A continued one shares its parent's sign or brackets.</summary>
    private sealed record Piece(string? Text, Term? Term, ImmutableList<string> Names, bool IsContinued = false)
    {
        public static implicit operator Piece(string text) => new(text, null, []);
    }
}
