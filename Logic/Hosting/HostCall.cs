namespace LogicNlp.Logic;

/// <summary>One call of a <see cref="HostPredicate"/>, from which its function takes its parameters.</summary>
/// <param name="Inputs">The arguments, but for the result.</param>
/// <param name="Values">Says which type of record a name stands for.</param>
/// <param name="IsStrict">Whether a test raises an error for an argument of another type.</param>
/// <param name="Cancellation">Is the parameter after the inputs, if an asynchronous function has one.</param>
internal readonly record struct HostCall(Term[] Inputs, HostValues? Values, bool IsStrict, CancellationToken Cancellation = default)
{
    public T Get<T>(int index)
    {
        if (index == Inputs.Length)
            return (T)(object)Cancellation;
        var value = FromTerm.Convert<T>(Inputs[index], Values);
        var isNullReference = value is null && !typeof(T).IsValueType;
        return IsStrict && isNullReference ? throw Errors.Type(RecordShape.SnakeCase(typeof(T).Name), Inputs[index]) : value;
    }

    public bool Fits<T>(int index, out T value)
    {
        try
        {
            value = Get<T>(index);
            return true;
        }
        catch (PrologException error) when (!IsStrict && error.Ball is Compound("error", [Compound("type_error", _), _]))
        {
            value = default!;
            return false;
        }
    }
}
