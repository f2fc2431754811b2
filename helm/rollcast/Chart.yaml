apiVersion: v2
name: rollcast
description: Mortgage transition models, projections and reserves as a service
type: application
version: 0.3.0
appVersion: 0.3.0
