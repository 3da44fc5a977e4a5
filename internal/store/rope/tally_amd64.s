//go:build !purego

#include "textflag.h"

#define SPLAT(value, x, y) \
	MOVL         $value, AX \
	VMOVD        AX, x      \
	VPBROADCASTB x, y

// CLASSIFY sets a bit for each byte of the 32 at SI that is a "\r" (in AX),
// a "\n" (BX), a continuation (DX) or a four-byte lead (R8).
#define CLASSIFY \
	VMOVDQU   (SI), Y0   \
	VPCMPEQB  Y0, Y4, Y1 \
	VPMOVMSKB Y1, AX     \
	VPCMPEQB  Y0, Y5, Y1 \
	VPMOVMSKB Y1, BX     \
	VPCMPGTB  Y0, Y6, Y1 \
	VPMOVMSKB Y1, DX     \
	VPMAXUB   Y0, Y7, Y1 \
	VPCMPEQB  Y0, Y1, Y1 \
	VPMOVMSKB Y1, R8

// COUNT adds those bits to the totals, leaving out each "\n" after a "\r".
// R12 is 1 when the byte before the block is a "\r".
#define COUNT \
	LEAL    (R12)(AX*2), R13 \
	NOTL    R13              \
	ANDL    R13, BX          \
	ORL     AX, BX           \
	SHRL    $31, AX          \
	MOVL    AX, R12          \
	POPCNTL BX, BX           \
	ADDQ    BX, R9           \
	POPCNTL DX, DX           \
	ADDQ    DX, R10          \
	POPCNTL R8, R8           \
	ADDQ    R8, R11

// func tallyAVX2(text []byte, t *tally)
TEXT ·tallyAVX2(SB), NOSPLIT, $0-32
	MOVQ text_base+0(FP), SI
	MOVQ text_len+8(FP), DI
	LEAQ -32(SI)(DI*1), DI // where the last 32 bytes start
	SPLAT(0x0d, X4, Y4)
	SPLAT(0x0a, X5, Y5)
	SPLAT(0xc0, X6, Y6)    // as signed bytes, only continuations are less
	SPLAT(0xf0, X7, Y7)
	XORL R9, R9
	XORL R10, R10
	XORL R11, R11
	XORL R12, R12

block:
	CLASSIFY
	COUNT
	ADDQ $32, SI
	CMPQ SI, DI
	JLS  block

	// Load the last 32 bytes, and shift out the 1 to 32 already counted.
	MOVQ SI, CX
	SUBQ DI, CX
	MOVQ DI, SI
	CLASSIFY
	SHRQ CX, AX
	SHRQ CX, BX
	SHRQ CX, DX
	SHRQ CX, R8
	COUNT

	MOVQ t+24(FP), AX
	MOVQ R9, 0(AX)
	MOVQ R10, 8(AX)
	MOVQ R11, 16(AX)
	VZEROUPPER
	RET
