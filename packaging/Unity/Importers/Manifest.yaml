PackageManifestImporter:
  externalObjects: {}
