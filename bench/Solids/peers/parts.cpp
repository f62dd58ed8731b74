// Usage: parts FILE SOLID < lines of "ray|point|plane x y z dx dy dz"
// The last line printed has the seconds for one query: OpenCASCADE's first hit, inside test, distance and section; Embree's first hit.
#include <chrono>
#include <functional>
#include <iostream>
#include <limits>
#include <map>
#include <string>
#include <vector>

#include <BRepAlgoAPI_Section.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <IntCurvesFace_ShapeIntersector.hxx>
#include <STEPControl_Reader.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <embree3/rtcore.h>
#include <gp_Lin.hxx>
#include <gp_Pln.hxx>

namespace {

TopTools_IndexedMapOfShape partsOf(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind) {
    TopTools_IndexedMapOfShape parts;
    TopExp::MapShapes(shape, kind, parts);
    return parts;
}

TopoDS_Shape readModel(const std::string& path) {
    TopoDS_Shape model;
    if (path.size() > 5 && path.substr(path.size() - 5) == ".step") {
        STEPControl_Reader reader;
        reader.ReadFile(path.c_str());
        reader.TransferRoots();
        return reader.OneShape();
    }
    BRepTools::Read(model, path.c_str(), BRep_Builder());
    return model;
}

// One mesh for all faces, which strays by 1e-4 of the size.
RTCScene triangulate(const TopoDS_Shape& solid) {
    Bnd_Box bounds;
    BRepBndLib::Add(solid, bounds);
    BRepMesh_IncrementalMesh mesher(solid, 1e-4 * bounds.CornerMin().Distance(bounds.CornerMax()));

    std::vector<float> coordinates;
    std::vector<unsigned> indices;
    auto faces = partsOf(solid, TopAbs_FACE);
    for (int f = 1; f <= faces.Extent(); f++) {
        TopLoc_Location location;
        auto mesh = BRep_Tool::Triangulation(TopoDS::Face(faces(f)), location);
        unsigned first = coordinates.size() / 3;
        for (int n = 1; mesh && n <= mesh->NbNodes(); n++) {
            gp_Pnt p = mesh->Node(n).Transformed(location);
            coordinates.insert(coordinates.end(), {float(p.X()), float(p.Y()), float(p.Z())});
        }
        for (int t = 1; mesh && t <= mesh->NbTriangles(); t++)
            for (int corner = 1; corner <= 3; corner++) indices.push_back(first + mesh->Triangle(t)(corner) - 1);
    }

    RTCDevice device = rtcNewDevice("threads=1");
    RTCGeometry geometry = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
    auto fill = [&](RTCBufferType type, RTCFormat format, const auto& items) {
        void* buffer = rtcSetNewGeometryBuffer(geometry, type, 0, format, 3 * sizeof items[0], items.size() / 3);
        memcpy(buffer, items.data(), items.size() * sizeof items[0]);
    };
    fill(RTC_BUFFER_TYPE_VERTEX, RTC_FORMAT_FLOAT3, coordinates);
    fill(RTC_BUFFER_TYPE_INDEX, RTC_FORMAT_UINT3, indices);
    rtcCommitGeometry(geometry);
    RTCScene scene = rtcNewScene(device);
    rtcAttachGeometry(scene, geometry);
    rtcCommitScene(scene);
    return scene;
}

// The fastest of the passes that fit in a second, and there is at least one.
double secondsEach(const std::vector<gp_Ax1>& queries, const std::function<void(const gp_Ax1&)>& ask) {
    double fastest = std::numeric_limits<double>::max();
    for (double total = 0; total < 1;) {
        auto start = std::chrono::steady_clock::now();
        for (const gp_Ax1& query : queries) ask(query);
        double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        fastest = std::min(fastest, seconds), total += seconds;
    }
    return fastest / queries.size();
}

}

int main(int, char** arguments) {
    std::map<std::string, std::vector<gp_Ax1>> queries;
    std::string kind;
    for (double x, y, z, dx, dy, dz; std::cin >> kind >> x >> y >> z >> dx >> dy >> dz;)
        queries[kind].emplace_back(gp_Pnt(x, y, z), gp_Dir(dx, dy, dz));
    TopoDS_Shape solid = partsOf(readModel(arguments[1]), TopAbs_SOLID)(std::stoi(arguments[2]) + 1);

    IntCurvesFace_ShapeIntersector rays;
    rays.Load(solid, Precision::Confusion());
    BRepClass3d_SolidClassifier sides(solid);
    BRepExtrema_DistShapeShape gaps;
    gaps.LoadS1(partsOf(solid, TopAbs_SHELL)(1));
    std::vector<double> seconds = {
        secondsEach(queries["ray"], [&](const gp_Ax1& q) { rays.PerformNearest(gp_Lin(q), 0, Precision::Infinite()); }),
        secondsEach(queries["point"], [&](const gp_Ax1& q) { sides.Perform(q.Location(), Precision::Confusion()); }),
        secondsEach(queries["point"], [&](const gp_Ax1& q) {
            gaps.LoadS2(BRepBuilderAPI_MakeVertex(q.Location()).Shape());
            gaps.Perform();
        }),
        secondsEach(queries["plane"], [&](const gp_Ax1& q) { BRepAlgoAPI_Section cut(solid, gp_Pln(q.Location(), q.Direction())); }),
    };

    RTCScene scene = triangulate(solid);
    seconds.push_back(secondsEach(queries["ray"], [&](const gp_Ax1& q) {
        RTCRayHit shot = {};
        shot.ray.org_x = q.Location().X(), shot.ray.org_y = q.Location().Y(), shot.ray.org_z = q.Location().Z();
        shot.ray.dir_x = q.Direction().X(), shot.ray.dir_y = q.Direction().Y(), shot.ray.dir_z = q.Direction().Z();
        shot.ray.tfar = std::numeric_limits<float>::infinity(), shot.ray.mask = ~0u, shot.hit.geomID = RTC_INVALID_GEOMETRY_ID;
        RTCIntersectContext context;
        rtcInitIntersectContext(&context);
        rtcIntersect1(scene, &context, &shot);
    }));

    std::cout << '\n';
    for (double each : seconds) std::cout << each << ' ';
}
