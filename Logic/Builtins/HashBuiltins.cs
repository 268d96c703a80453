using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace LogicNlp.Logic;

/// <summary>Hashes that are equal for variants, and the same in every process. Cyclic terms have none.</summary>
internal static class HashBuiltins
{
    // The 64-bit FNV-1a function.
    private const ulong OffsetBasis = 14695981039346656037;
    private const ulong Prime = 1099511628211;

    public static void Define(BuiltinTable table)
    {
        table.Add("$stable_hash", (m, term, hash) => m.Unify(hash, Cell.Integer(Hash(m, term))));
        table.Add("variant_sha1", (m, term, digest) => m.Unify(digest, m.NewAtom(Digest(m, m.RequireFreeOfAttributes(term)))));
    }

    private static uint Hash(Machine m, Cell term)
    {
        var hash = OffsetBasis;
        Feed(m, term, bytes =>
        {
            foreach (var next in bytes)
                hash = (hash ^ next) * Prime;
        });
        return (uint)(hash ^ (hash >> 32));
    }

    [SuppressMessage("Security", "CA5350", Justification = "The predicate is named after the function, and protects nothing.")]
    private static string Digest(Machine m, Cell term)
    {
        using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA1);
        Feed(m, term, digest.AppendData);
        return Convert.ToHexStringLower(digest.GetHashAndReset());
    }

    /// <summary>A symbol's number differs between processes, so its length and text stand in for it.</summary>
    private static void Feed(Machine m, Cell term, Action<ReadOnlySpan<byte>> take)
    {
        var cells = m.CopyCanonically(term);
        for (var i = 0; i < cells.Length; i += cells[i].Width)
        {
            m.Poll();
            if (cells[i].Tag is Tag.Atom or Tag.Functor)
            {
                var text = cells[i].Text;
                take(MemoryMarshal.AsBytes<int>([(int)cells[i], text.Length]));
                take(MemoryMarshal.AsBytes(text.AsSpan()));
            }
            else
            {
                take(MemoryMarshal.AsBytes(cells.Slice(i, cells[i].Width)));
            }
        }
    }
}
