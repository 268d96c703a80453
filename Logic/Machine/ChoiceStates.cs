using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>The C# objects that belong to choice points, which lie in raw memory and so cannot refer to them.</summary>
internal struct ChoiceStates()
{
    // Choice points are more than 64 bytes apart, so this many bits of the offset can go to number their states.
    private const int Shift = 6;

    private ChoiceState?[] _states = [];
    private int _used;

    /// <summary>The state of the choice point at this offset in the stack.</summary>
    public ChoiceState this[long choice]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        readonly get => _states[choice >> Shift]!;
        set
        {
            var index = IndexOf(choice);
            if (index >= _used)
            {
                _used = index + 1;
                if (index >= _states.Length)
                    Array.Resize(ref _states, 2 * (index + 1));
            }

            // After a retry the state is usually there already, and a store costs a write barrier.
            if (_states[index] != value)
                _states[index] = value;
        }
    }

    /// <summary>Lets go of every state but those of these choice points, the newest first. Gives the bytes that those keep.</summary>
    public readonly long KeepOnly(IEnumerable<long> choices)
    {
        long bytes = 0;
        var end = _used;
        foreach (var choice in choices)
        {
            _states.AsSpan((IndexOf(choice) + 1)..end).Clear();
            bytes += this[choice].Bytes;
            end = IndexOf(choice);
        }
        _states.AsSpan(0, end).Clear();
        return bytes;
    }

    /// <summary>Also gives the array back, if it has more places than this.</summary>
    public void Clear(int keptLength)
    {
        Array.Clear(_states, 0, _used);
        _used = 0;
        if (_states.Length > keptLength)
            _states = [];
    }

    private static int IndexOf(long choice) => (int)(choice >> Shift);
}
