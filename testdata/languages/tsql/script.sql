# SYNTAX TEST "tsql"
:setvar Shop "Corner"
#^^^^^^^^^^^ macro
SET NOCOUNT ON
#   ^^^^^^^ keyword
GO
# <- macro
CREATE TABLE [dbo].[Cook's ]]list] ([Text] [nvarchar](40), "it's" DATETIME2)
#            ^^^^^ variable
#                  ^^^^^^^^^^^^^^^ variable
#                                   ^^^^^^ variable
#                                          ^^^^^^^^^^ type
#                                                          ^^^^^^ variable
#                                                                 ^^^^^^^^^ type
go 3 -- thrice
#^^^ macro
#    ^^^^^^^^^ comment
DECLARE @end MONEY = $12.50, @path NVARCHAR(MAX) = N'C:\', @b BINARY = 0x;
#       ^^^^ parameter
#                    ^^^^^^ number
#                                                  ^^^^^^ string
#                                                          ^^ parameter
#                                                                      ^^ number
SELECT TOP 5 @@ROWCOUNT, GETDATE() INTO ##all#1 FROM $(Shop).dbo.go WITH (NOLOCK);
#      ^^^ keyword
#            ^^^^^^^^^^ variable.defaultLibrary
#                        ^^^^^^^ function.defaultLibrary
#                                       ^^^^^^^ variable
#                                                    ^^^^^^^ macro
#                                                                ^^ property
#                                                                         ^^^^^^ keyword
/* outer /* inner */ still */ EXEC geography::Point 1
#                    ^^^^^^^^ comment
#                             ^^^^ keyword
#                                           ^^ operator
#                                             ^^^^^ !type
SELECT [unclosed, 4
#      ^ none !invalid
#                 ^ number
SELECT 'a'
  'b', $action]
# ^^^ string
#      ^^^^^^^ parameter
