// The editor's assemblies cannot be had without the editor. These have the shape of its vectors, and compile as C# 9.
#pragma warning disable IDE0161, CA1051
namespace UnityEngine
{
    public struct Vector2
    {
        public float x, y;

        public Vector2(float x, float y) => (this.x, this.y) = (x, y);
    }

    public struct Vector3
    {
        public float x, y, z;

        public Vector3(float x, float y) => (this.x, this.y, z) = (x, y, 0);

        public Vector3(float x, float y, float z) => (this.x, this.y, this.z) = (x, y, z);

        public static implicit operator Vector3(Vector2 v) => new Vector3(v.x, v.y);

        public static implicit operator Vector2(Vector3 v) => new Vector2(v.x, v.y);
    }
}
