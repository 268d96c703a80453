using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>
/// Makes .NET values of one type straight from cells. It knows only the commonest cases: records, arrays, strings and numbers.
/// Any other part goes by way of a <see cref="Term"/>, so <see cref="FromTerm"/> stays the one that decides what fits.
/// </summary>
internal sealed class CellReader
{
    private static readonly ConcurrentDictionary<Type, CellReader> ByType = new();

    private readonly Type _type;
    private readonly TypeCode _code;

    private CellReader(Type type) => (_type, _code) = (type, type.IsEnum ? TypeCode.Object : Type.GetTypeCode(type));

    private CellReader Element => field ??= Of(_type.GetElementType()!);

    // Lazily, since a record's properties may be of its own type.
    private Maker[] Makers => field ??= _type.IsClass && !_type.IsArray && _code == TypeCode.Object && _type != typeof(object)
        ? [.. RecordShape.Family(_type).GroupBy(shape => shape.Key).Where(group => group.Count() == 1).Select(group =>
            new Maker(group.First()))]
        : [];

    public static CellReader Of(Type type) => ByType.GetOrAdd(type, each => new CellReader(each));

    /// <exception cref="PrologException">The term does not fit.</exception>
    public object? Read(Machine m, Cell term)
    {
        term = m.Dereference(term);
        if (Simple(m, term) is { } simple)
            return simple;
        if (!m.IsAcyclic(term))
            return Slowly(m, term);
        var (frames, values) = (new Stack<Frame>(), new List<object?>());
        var top = Open(m, term, values);
        while (top.Reader is not null)
        {
            if (!top.TryNext(m, values.Count, out var part, out var reader))
            {
                top.Close(values);
                frames.TryPop(out top);
            }
            else if (reader.Simple(m, part) is { } value)
            {
                values.Add(value);
            }
            else if (reader.Open(m, part, values) is { Reader: not null } inner)
            {
                frames.Push(top);
                top = inner;
            }
        }
        return values[0];
    }

    private object? Simple(Machine m, Cell term) => _code switch
    {
        TypeCode.String when term.IsAtom && Symbols.At(term.Symbol) is { Value: null, Name: not "null" and var name } => name,
        TypeCode.Int32 when term.IsInteger && term.IntegerValue is >= int.MinValue and <= int.MaxValue => (int)term.IntegerValue,
        TypeCode.Int64 when term.IsInteger => term.IntegerValue,
        TypeCode.Decimal when term.IsInteger => (decimal)term.IntegerValue,
        TypeCode.Double when m.RealOf(term) is var real && !double.IsNaN(real) => real,
        TypeCode.Boolean when term == Known.True => true,
        _ => null,
    };

    /// <summary>Starts on a record or an array. For anything else it adds the value, and gives a frame without a reader.</summary>
    private Frame Open(Machine m, Cell term, List<object?> values)
    {
        m.Poll();
        if (_type.IsSZArray && m.SkipList(term, out _) == Cells.Nil)
            return new Frame(this, null, term, values.Count);
        var functor = term.IsStructure ? m.FunctorOf(term) : term;
        foreach (var maker in Makers)
        {
            if (maker.Functor == functor)
                return new Frame(this, maker, term, values.Count);
        }
        values.Add(Slowly(m, term));
        return default;
    }

    private object? Slowly(Machine m, Cell term) => FromTerm.Convert(m.ToTerm(term), _type, null);

    private sealed class Maker(RecordShape shape)
    {
        public RecordShape Shape => shape;

        public Cell Functor { get; } = shape.Positional.Length == 0
            ? shape.Name.Cell
            : Cell.Functor(shape.Name.Cell, shape.Positional.Length);

        public CellReader[] Parts => field ??= Array.ConvertAll(shape.Positional, property => Of(property.PropertyType));
    }

    /// <summary>A record, or without a maker an array, whose parts stand on the list of values from <paramref name="First"/> on.</summary>
    private record struct Frame(CellReader? Reader, Maker? Maker, Cell Rest, int First)
    {
        public bool TryNext(Machine m, int valueCount, out Cell part, out CellReader reader)
        {
            (part, reader) = (Cell.None, Reader!);
            var index = valueCount - First;
            if (Maker is null ? Rest == Cells.Nil : index == Maker.Parts.Length)
                return false;
            if (Maker is null)
                (part, reader, Rest) = (m.Argument(Rest, 0), Reader!.Element, m.Argument(Rest, 1));
            else
                (part, reader) = (m.Argument(Rest, index), Maker.Parts[index]);
            return true;
        }

        public readonly void Close(List<object?> values)
        {
            var parts = CollectionsMarshal.AsSpan(values)[First..];
            var made = Maker?.Shape.Construct(parts) ?? ArrayOf(parts);
            values.RemoveRange(First, parts.Length);
            values.Add(made);
        }

        private readonly Array ArrayOf(Span<object?> items)
        {
            var array = Array.CreateInstanceFromArrayType(Reader!._type, items.Length);
            for (var i = 0; i < items.Length; i++)
            {
                if (array is object?[] references)
                    references[i] = items[i];
                else
                    array.SetValue(items[i], i);
            }
            return array;
        }
    }
}
