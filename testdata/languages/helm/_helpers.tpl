{{- define "app.labels" -}}
#   ^^^^^^ keyword
app: {{ .Chart.Name | trunc 63 }}
#^^ property language:yaml
#                           ^^ number
{{- end }}
