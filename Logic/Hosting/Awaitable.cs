using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>The results of a function whose type is a task. Any function fits <c>Host.Function</c>, so only its type can tell.</summary>
internal static class Awaitable
{
    /// <summary>Awaits a task of this type, and gives its result as a term; or is null if the type is no task.</summary>
    [DynamicDependency(nameof(ValueTask.AsTask), typeof(ValueTask<>))]
    [UnconditionalSuppressMessage("Trimming", "IL2090", Justification = "The method is kept as a dependency.")]
    public static Func<T, Task<Term?>>? For<[DynamicallyAccessedMembers(RecordShape.Needs)] T>()
    {
        var type = typeof(T);
        var isValueTask = type == typeof(ValueTask) || (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ValueTask<>));
        if (!isValueTask && !typeof(Task).IsAssignableFrom(type))
            return null;
        var asTask = isValueTask ? type.GetMethod(nameof(ValueTask.AsTask)) : null;
        var result = type.GetProperty(nameof(Task<>.Result));
        return async awaitable =>
        {
            var task = (Task)(asTask?.Invoke(awaitable, null) ?? awaitable!);
            await task;
            if (result is null)
                return Atoms.True;

            // A value task may be asked only once, and its task has done that.
            var value = isValueTask ? ResultOf(task) : result.GetValue(task);
            return value is null ? null : ToTerm.Convert(value);
        };
    }

    [DynamicDependency(nameof(Task<>.Result), typeof(Task<>))]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The property is kept as a dependency.")]
    private static object? ResultOf(Task task) => task.GetType().GetProperty(nameof(Task<>.Result))!.GetValue(task);
}

/// <summary>Makes a task of an <c>async void</c> method, whose exception would otherwise end the process.</summary>
internal sealed class AsyncVoid : SynchronizationContext
{
    private readonly TaskCompletionSource _ended = new();

    // The method, its callbacks that have yet to run, and the call that starts it.
    private int _open = 1;
    private Exception? _error;

    public static bool Is(Delegate action) => RuntimeFeature.IsDynamicCodeSupported
        && action.Method is not DynamicMethod && action.Method.IsDefined(typeof(AsyncStateMachineAttribute), inherit: false);

    public static Task Run(Action start)
    {
        var context = new AsyncVoid();
        context.Within(start);
        return context._ended.Task;
    }

    public override void OperationStarted() => Interlocked.Increment(ref _open);

    public override void OperationCompleted()
    {
        if (Interlocked.Decrement(ref _open) == 0)
            _ = _error is null ? _ended.TrySetResult() : _ended.TrySetException(_error);
    }

    public override void Post(SendOrPostCallback d, object? state)
    {
        OperationStarted();
        ThreadPool.QueueUserWorkItem(_ => Within(() => d(state)));
    }

    private void Within(Action work)
    {
        var outer = Current;
        SetSynchronizationContext(this);
        try
        {
            work();
        }
        catch (Exception error)
        {
            _error ??= error;
        }
        SetSynchronizationContext(outer);
        OperationCompleted();
    }
}
