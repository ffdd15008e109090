contains: [VERTEX, FRAGMENT, MVPMatrix]
defines: [PARAMETER_UNIFORM]
