using System.Numerics;

namespace LogicNlp.Logic;

/// <summary>An engine's random numbers, which a program can seed.</summary>
internal sealed class RandomSource
{
    private readonly Lock _lock = new();
    private Random _random = Random.Shared;

    public void Seed(int? seed) => _random = seed is { } value ? new Random(value) : Random.Shared;

    /// <summary>A float strictly between 0 and 1.</summary>
    public double Fraction()
    {
        lock (_lock)
            return _random.NextInt64(1, 1L << 53) / (double)(1L << 53);
    }

    public Number Below(Number limit)
    {
        if (limit.Big.Sign <= 0)
            throw Errors.Evaluation("undefined");
        lock (_lock)
        {
            if (limit.IsSmall)
                return _random.NextInt64(limit.Small);

            // The extra bytes make the bias of the remainder vanish.
            var bytes = new byte[limit.Big.GetByteCount() + 16];
            _random.NextBytes(bytes);
            return new BigInteger(bytes, isUnsigned: true) % limit.Big;
        }
    }
}
