using System.Numerics;

namespace LogicNlp.Logic;

// The operations on large natural numbers that take linear time, done on the heap's own words. Copying the operands to BigIntegers
// and back would cost more than the work. Each gives Cell.None for operands that it does not take.
internal unsafe partial class Store
{
    public Cell AddNaturals(Cell left, Cell right)
    {
        if (!IsNatural(left) || !IsNatural(right))
            return Cell.None;
        var result = AllocateNatural(Math.Max(WordCount(left), WordCount(right)) + 1, out var sum);
        ulong a = 0, b = 0;
        var first = WordsOf(left, ref a);
        var second = WordsOf(right, ref b);
        ulong carry = 0;
        for (var i = 0; i < sum.Length; i++)
        {
            var total = (UInt128)(i < first.Length ? first[i] : 0) + (i < second.Length ? second[i] : 0) + carry;
            (sum[i], carry) = ((ulong)total, (ulong)(total >> 64));
        }
        return FinishNatural(result, sum);
    }

    /// <summary>One factor must be small.</summary>
    public Cell MultiplyNaturals(Cell left, Cell right)
    {
        var (large, small) = left.IsInteger ? (right, left) : (left, right);
        if (!small.IsInteger || !IsNatural(small) || !IsNatural(large))
            return Cell.None;
        var result = AllocateNatural(WordCount(large) + 1, out var product);
        ulong only = 0, carry = 0;
        var words = WordsOf(large, ref only);
        for (var i = 0; i < words.Length; i++)
        {
            var high = Math.BigMul(words[i], (ulong)small.IntegerValue, out var low);
            product[i] = low + carry;
            carry = high + (product[i] < low ? 1UL : 0);
        }
        product[^1] = carry;
        return FinishNatural(result, product);
    }

    /// <summary>The divisor must fit half a word.</summary>
    public Cell DivideNatural(Cell dividend, Cell divisor, bool givesRemainder)
    {
        if (!divisor.IsInteger || divisor.IntegerValue is <= 0 or > uint.MaxValue || !IsNatural(dividend))
            return Cell.None;
        var result = AllocateNatural(WordCount(dividend), out var quotient);
        ulong only = 0, rest = 0;
        var words = WordsOf(dividend, ref only);
        for (var i = words.Length - 1; i >= 0; i--)
        {
            (var high, rest) = Math.DivRem((rest << 32) | (words[i] >> 32), (ulong)divisor.IntegerValue);
            (var low, rest) = Math.DivRem((rest << 32) | (uint)words[i], (ulong)divisor.IntegerValue);
            quotient[i] = (high << 32) | low;
        }
        if (!givesRemainder)
            return FinishNatural(result, quotient);
        HeapTop = result;
        return Cell.Integer((long)rest);
    }

    // A very large one is left to the evaluator, which looks at the limits.
    private bool IsNatural(Cell term) => term.IsInteger
        ? term.IntegerValue >= 0
        : IsBoxed(term, BoxKind.BigInteger) && FunctorOf(term).ByteLength is var length and <= SmallWork
            && (sbyte)Heap[term.Offset + Cells.Size + length - 1] >= 0;

    private int WordCount(Cell natural) => natural.IsInteger ? 1 : FunctorOf(natural).Followers;

    /// <summary>The least significant first. A small number is put in the word that is given.</summary>
    private ReadOnlySpan<ulong> WordsOf(Cell natural, ref ulong only)
    {
        if (!natural.IsInteger)
            return new ReadOnlySpan<ulong>(Heap + natural.Offset + Cells.Size, WordCount(natural));
        only = (ulong)natural.IntegerValue;
        return new ReadOnlySpan<ulong>(in only);
    }

    private long AllocateNatural(int count, out Span<ulong> words)
    {
        var offset = Allocate(1 + count);
        words = new Span<ulong>(Heap + offset + Cells.Size, count);
        return offset;
    }

    /// <summary>Gives the number as few bytes as hold it and a sign bit, since equal numbers must be equal boxes.</summary>
    private Cell FinishNatural(long offset, Span<ulong> words)
    {
        var top = Math.Max(0, words.LastIndexOfAnyExcept(0UL));
        if (top == 0 && words[0] <= Cells.MaxInteger)
        {
            HeapTop = offset;
            return Cell.Integer((long)words[0]);
        }
        var header = At(offset) = Cell.Header(BoxKind.BigInteger, (top * sizeof(ulong)) + ((BitOperations.Log2(words[top]) + 1) / 8) + 1);
        HeapTop = offset + ((long)header.Width * Cells.Size);
        return Cell.Pointer(Tag.Box, offset);
    }
}
