%%
[a-z]+ return ID;
[ \n]+ ;
