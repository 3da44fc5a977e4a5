# SYNTAX TEST "helm"
metadata:
  name: {{ include "app.name" . }}-config
# ^^^^ property language:yaml
#          ^^^^^^^ function.defaultLibrary
#                                 ^^^^^^^ string
  labels:
    {{- toYaml .Values.labels | nindent 4 }}
    tier: "a {{ .Values.tier | default "b" }} c"
#   ^^^^ property
#                                             ^^ string language:yaml
data:
  run.conf: |
    first line
{{- if .Values.extra }}
    # kept as text
#   ^^^^^^^^^^^^^^ string
{{ .Values.extra | indent 4 }}
    still: text
#   ^^^^^^^^^^^ string
{{- end }}
  port: 73 # note
# ^^^^ property
#       ^^ number
#          ^^^^^^ comment
  {{ .Values.key }}: 74
#                    ^^ number
{{- /*
Note: the chart's own remark
#^^^^^^^^^^^^^^^^^^^^^^^^^^^ comment
*/}}
names:
  tier: web
{{- range $k, $v := .Values.labels }}
  {{- if $v }}
#^ !.conflict
  {{ $k }}: "{{ $v }}" # note
#           ^ string
#                      ^^^^^^ comment
  {{- end }}
{{- end }}
kind: Secret
#^^^ property
