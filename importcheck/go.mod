module github.com/lexls/lexls/importcheck

go 1.26.0

require github.com/lexls/lexls v0.0.0

require golang.org/x/sys v0.51.0 // indirect

replace github.com/lexls/lexls => ../
