// The editor's assemblies cannot be had without the editor. These follow its scripting reference. The sources under test see them only
// as the metadata of another assembly, as a game does.
#pragma warning disable CA1051, CA1707, CA1708, CA1710, CA1711, CA1716, CA1720

using Numerics = System.Numerics;

namespace UnityEngine;

public static class Mathf
{
    public const float PI = 3.14159274f, Deg2Rad = PI * 2f / 360f, Rad2Deg = 1f / Deg2Rad;

    public static float Sin(float f) => MathF.Sin(f);

    public static float Cos(float f) => MathF.Cos(f);

    public static float Pow(float f, float p) => MathF.Pow(f, p);

    public static float Clamp(float value, float min, float max) => Math.Clamp(value, min, max);

    public static float Clamp01(float value) => Clamp(value, 0, 1);

    public static float Lerp(float a, float b, float t) => LerpUnclamped(a, b, Clamp01(t));

    public static float LerpUnclamped(float a, float b, float t) => a + (b - a) * t;

    public static float InverseLerp(float a, float b, float value) => a != b ? Clamp01((value - a) / (b - a)) : 0;

    public static float SmoothStep(float from, float to, float t) => Lerp(from, to, Clamp01(t) is var s ? s * s * (3 - 2 * s) : 0);
}

public struct Vector2(float x, float y)
{
    public float x = x, y = y;

    public static Vector2 zero => default;

    public static Vector2 up => new(0, 1);

    public static implicit operator Vector3(Vector2 v) => new(v.x, v.y, 0);

    public static Vector2 operator +(Vector2 a, Vector2 b) => new(a.x + b.x, a.y + b.y);

    public static Vector2 operator *(Vector2 a, float d) => new(a.x * d, a.y * d);

    public static Vector2 Lerp(Vector2 a, Vector2 b, float t) => new(Mathf.Lerp(a.x, b.x, t), Mathf.Lerp(a.y, b.y, t));
}

public struct Vector3(float x, float y, float z)
{
    public float x = x, y = y, z = z;

    public static Vector3 zero => default;

    public static Vector3 right => new(1, 0, 0);

    public static Vector3 up => new(0, 1, 0);

    public static Vector3 forward => new(0, 0, 1);

    public readonly Vector3 normalized => Of(Numerics.Vector3.Normalize(Inner));

    internal readonly Numerics.Vector3 Inner => new(x, y, z);

    public float this[int index]
    {
        readonly get => index == 0 ? x : index == 1 ? y : z;
        set => (index == 0 ? ref x : ref index == 1 ? ref y : ref z) = value;
    }

    public static Vector3 operator +(Vector3 a, Vector3 b) => Of(a.Inner + b.Inner);

    public static Vector3 operator -(Vector3 a, Vector3 b) => Of(a.Inner - b.Inner);

    public static Vector3 operator *(Vector3 a, float d) => Of(a.Inner * d);

    public static Vector3 operator *(float d, Vector3 a) => a * d;

    public static Vector3 Scale(Vector3 a, Vector3 b) => Of(a.Inner * b.Inner);

    public static Vector3 Lerp(Vector3 a, Vector3 b, float t) => LerpUnclamped(a, b, Mathf.Clamp01(t));

    public static Vector3 LerpUnclamped(Vector3 a, Vector3 b, float t) => a + (b - a) * t;

    public void Normalize() => this = normalized;

    internal static Vector3 Of(Numerics.Vector3 v) => new(v.X, v.Y, v.Z);
}

public struct Quaternion(float x, float y, float z, float w)
{
    public float x = x, y = y, z = z, w = w;

    internal readonly Numerics.Quaternion Inner => new(x, y, z, w);

    public static Vector3 operator *(Quaternion rotation, Vector3 point) =>
        Vector3.Of(Numerics.Vector3.Transform(point.Inner, rotation.Inner));

    public static Quaternion operator *(Quaternion lhs, Quaternion rhs) => Of(lhs.Inner * rhs.Inner);

    public static Quaternion AngleAxis(float angle, Vector3 axis) =>
        Of(Numerics.Quaternion.CreateFromAxisAngle(axis.normalized.Inner, angle * Mathf.Deg2Rad));

    /// <summary>Turns about z, then x, then y.</summary>
    public static Quaternion Euler(float x, float y, float z) =>
        Of(Numerics.Quaternion.CreateFromYawPitchRoll(y * Mathf.Deg2Rad, x * Mathf.Deg2Rad, z * Mathf.Deg2Rad));

    private static Quaternion Of(Numerics.Quaternion q) => new(q.X, q.Y, q.Z, q.W);
}

public struct Matrix4x4
{
    public float m30, m31, m32;
    private Transform affine;

    public static Matrix4x4 TRS(Vector3 pos, Quaternion q, Vector3 s) =>
        new() { affine = new() { position = pos, rotation = q, localScale = s } };

    public readonly Vector3 MultiplyPoint3x4(Vector3 point) => affine.TransformPoint(point);

    public readonly Vector3 MultiplyPoint(Vector3 point) =>
        MultiplyPoint3x4(point) * (1 / (m30 * point.x + m31 * point.y + m32 * point.z + 1));
}

public class Transform
{
    public Vector3 position { get; set; } = new(1, -2, 3);

    public Quaternion rotation { get; set; } = Quaternion.Euler(20, 30, 40);

    public Vector3 localScale { get; set; } = new(1, 2, 0.5f);

    public Vector3 right => rotation * Vector3.right;

    public Vector3 up => rotation * Vector3.up;

    public Vector3 forward => rotation * Vector3.forward;

    public Vector3 TransformDirection(Vector3 direction) => rotation * direction;

    public Vector3 TransformPoint(Vector3 position) => this.position + rotation * Vector3.Scale(position, localScale);
}

[AttributeUsage(AttributeTargets.Field)]
public sealed class SerializeField : Attribute;

[AttributeUsage(AttributeTargets.Field)]
public sealed class HideInInspector : Attribute;

public interface ISerializationCallbackReceiver
{
    void OnBeforeSerialize();

    void OnAfterDeserialize();
}

public class Object
{
    private readonly object native = new();

    public int GetInstanceID() => native.GetHashCode();
}

public class MonoBehaviour : Object
{
    public Transform transform { get; } = new();
}

public static class Debug
{
    public static void Log(object message) => GC.KeepAlive(message);

    public static void LogError(object message) => Console.Error.WriteLine(message);
}
