TextScriptImporter:
  externalObjects: {}
