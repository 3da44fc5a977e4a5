PS> if ($a) {
>> exit 1 }
%^^ macro
%       ^ number
exit 1
%^^^^^ none
