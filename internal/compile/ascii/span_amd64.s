//go:build !purego

#include "textflag.h"

// func spanVectors(s Set, text []byte) int
TEXT ·spanVectors(SB), NOSPLIT, $0-48
	MOVQ text_base+16(FP), SI
	MOVQ text_len+24(FP), DX
	ANDQ $-32, DX
	VMOVQ        s_low+0(FP), X0
	VPINSRQ      $1, s_high+8(FP), X0, X0
	VINSERTI128  $1, X0, Y0, Y0
	MOVQ         $0x8040201008040201, CX
	VMOVQ        CX, X1
	VPBROADCASTQ X1, Y1          // 1 << (i&7) for each i
	MOVL         $15, CX
	VMOVD        CX, X2
	VPBROADCASTB X2, Y2
	VPXOR        Y5, Y5, Y5
	XORL         AX, AX
	JMP          test

loop:
	VMOVDQU   (SI)(AX*1), Y3
	VPSHUFB   Y3, Y1, Y4         // 1 << (b&7), or 0 for a byte past ASCII
	VPSRLW    $3, Y3, Y3
	VPAND     Y2, Y3, Y3
	VPSHUFB   Y3, Y0, Y3         // byte b>>3 of the set
	VPAND     Y3, Y4, Y3
	VPCMPEQB  Y5, Y3, Y3
	VPMOVMSKB Y3, CX
	TESTL     CX, CX
	JNZ       found
	ADDQ      $32, AX

test:
	CMPQ AX, DX
	JB   loop
	JMP  done

found:
	BSFL CX, CX
	ADDQ CX, AX

done:
	VZEROUPPER
	MOVQ AX, ret+40(FP)
	RET
