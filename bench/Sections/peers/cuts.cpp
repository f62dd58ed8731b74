// Puts one query to OpenCASCADE or SISL, and prints "SECONDS CURVES POINTS LENGTH". A process for each, since both can crash or hang.
// Usage: cuts occt|sisl plane|patch|curve TOLERANCE < NET NET
// A net is "ROWS COLUMNS" and its points, row by row. A curve has one column; a plane is two rows, its origin and its normal.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <iostream>
#include <string>
#include <vector>

#include <GeomAPI_IntCS.hxx>
#include <GeomAPI_IntSS.hxx>
#include <Geom_BezierCurve.hxx>
#include <Geom_BezierSurface.hxx>
#include <Geom_Plane.hxx>
#include <sisl.h>

namespace {

constexpr int chords = 20000;
constexpr double machineResolution = 1e-15;

struct Grid {
    int rows = 0, columns = 0;
    std::vector<double> coordinates;

    explicit Grid(std::istream& input) {
        input >> rows >> columns;
        coordinates.resize(3 * rows * columns);
        for (double& coordinate : coordinates) input >> coordinate;
    }

    gp_XYZ at(int row, int column = 0) const {
        const double* p = &coordinates[3 * (row * columns + column)];
        return {p[0], p[1], p[2]};
    }
};

// The curves are kept as functions on [0, 1], so that both libraries are measured alike, and outside the clock.
struct Result {
    int stretches = 0, points = 0;
    std::vector<std::function<gp_XYZ(double)>> curves;

    double length() const {
        double sum = 0;
        for (const auto& curve : curves)
            for (int i = 0; i < chords; i++) sum += (curve((i + 1.0) / chords) - curve(double(i) / chords)).Modulus();
        return sum;
    }
};

Handle(Geom_Surface) toOcct(const Grid& grid) {
    TColgp_Array2OfPnt poles(0, grid.rows - 1, 0, grid.columns - 1);
    for (int k = 0; k < grid.rows * grid.columns; k++) poles(k / grid.columns, k % grid.columns) = grid.at(0, k);
    return new Geom_BezierSurface(poles);
}

Result askOcct(const std::string& kind, const Grid& patch, const Grid& other, double tolerance) {
    Result result;
    if (kind == "curve") {
        TColgp_Array1OfPnt poles(0, other.rows - 1);
        for (int row = 0; row < other.rows; row++) poles(row) = other.at(row);
        GeomAPI_IntCS hits(new Geom_BezierCurve(poles), toOcct(patch));
        result.stretches = hits.NbSegments();
        result.points = hits.NbPoints();
        return result;
    }
    Handle(Geom_Surface) second;
    if (kind == "plane") second = new Geom_Plane(other.at(0), gp_Dir(other.at(1)));
    else second = toOcct(other);
    GeomAPI_IntSS sections(toOcct(patch), second, tolerance);
    for (result.stretches = 0; result.stretches < sections.NbLines();) {
        Handle(Geom_Curve) line = sections.Line(++result.stretches);
        result.curves.push_back([line](double t) {
            return line->Value((1 - t) * line->FirstParameter() + t * line->LastParameter()).XYZ();
        });
    }
    return result;
}

std::vector<double> clamped(int order) {
    std::vector<double> knots(2 * order);
    std::fill(knots.begin() + order, knots.end(), 1.0);
    return knots;
}

// SISL reads columns first.
SISLSurf* toSisl(Grid& grid) {
    return newSurf(grid.columns, grid.rows, grid.columns, grid.rows, clamped(grid.columns).data(), clamped(grid.rows).data(),
                   grid.coordinates.data(), 1, 3, 1);
}

void require(int status) {
    if (status < 0) std::exit(1);
}

Result askSisl(const std::string& kind, Grid& patch, Grid& other, double tolerance) {
    Result result;
    SISLSurf* surface = toSisl(patch);
    SISLSurf* second = kind == "patch" ? toSisl(other) : nullptr;
    SISLIntcurve** guides = nullptr;
    double *onFirst = nullptr, *onSecond = nullptr, *origin = other.coordinates.data(), *normal = origin + 3;
    int status = 0;
    if (kind == "plane")
        s1851(surface, origin, normal, 3, machineResolution, tolerance, &result.points, &onFirst, &result.stretches, &guides, &status);
    if (kind == "patch")
        s1859(surface, second, machineResolution, tolerance, &result.points, &onFirst, &onSecond, &result.stretches, &guides, &status);
    if (kind == "curve")
        s1858(surface, newCurve(other.rows, other.rows, clamped(other.rows).data(), origin, 1, 3, 1), machineResolution, tolerance,
              &result.points, &onFirst, &onSecond, &result.stretches, &guides, &status);
    require(status);

    // It finds guide points first, and marches along them in a second call.
    for (int i = 0; kind != "curve" && i < result.stretches; i++) {
        if (second) s1310(surface, second, guides[i], tolerance, 0, 1, 0, &status);
        else s1314(surface, origin, normal, 3, machineResolution, tolerance, 0, guides[i], 1, 0, &status);
        require(status);
        SISLCurve* curve = guides[i]->pgeom;
        if (!curve) continue;
        result.curves.push_back([curve](double t) {
            double p[3];
            int span = 0, evaluated = 0;
            s1227(curve, 0, (1 - t) * curve->et[curve->ik - 1] + t * curve->et[curve->in], &span, p, &evaluated);
            return gp_XYZ(p[0], p[1], p[2]);
        });
    }
    return result;
}

}  // namespace

int main(int count, char** arguments) try {
    if (count != 4) return 2;
    std::string library = arguments[1], kind = arguments[2];
    double tolerance = std::atof(arguments[3]), fastest = 1e9;
    Grid patch(std::cin), other(std::cin);
    Result result;
    for (int run = 0; run < 4 && (run == 0 || fastest < 0.2); run++) {
        auto start = std::chrono::steady_clock::now();
        result = library == "occt" ? askOcct(kind, patch, other, tolerance) : askSisl(kind, patch, other, tolerance);
        fastest = std::min(fastest, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    std::printf("%.6g %d %d %.12g\n", fastest, result.stretches, result.points, result.length());
} catch (...) {
    return 1;
}
