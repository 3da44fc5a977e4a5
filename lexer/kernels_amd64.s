//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// STEP moves one lane by a byte: e = entries[e.row()*rowStride + text[i]]; trace[i] = e.
#define STEP(lane, e) \
	MOVBLZX (lane*const_laneBytes)(SI), CX \
	MOVWLZX e, e                           \
	IMUL3L  $const_rowStride, e, e         \
	ADDL    CX, e                          \
	MOVL    (AX)(e*4), e                   \
	MOVL    e, (lane*const_laneBytes*4)(DI)

// func traceLanesAssembly(entries *entry, text *[blockBytes]byte, length int, first entry, trace *[blockBytes]entry)
TEXT ·traceLanesAssembly(SB), NOSPLIT, $0-40
	MOVQ entries+0(FP), AX
	MOVQ text+8(FP), SI
	MOVL first+24(FP), BX
	MOVQ trace+32(FP), DI
	MOVQ length+16(FP), DX
	ADDQ SI, DX
	XORL R8, R8
	XORL R9, R9
	XORL R10, R10
	XORL R11, R11
	XORL R12, R12
	XORL R13, R13
	XORL R15, R15

	PCALIGN $64

loop:
	STEP(0, BX)
	STEP(1, R8)
	STEP(2, R9)
	STEP(3, R10)
	STEP(4, R11)
	STEP(5, R12)
	STEP(6, R13)
	STEP(7, R15)
	INCQ SI
	ADDQ $4, DI
	CMPQ SI, DX
	JB   loop
	RET

// func collectAssembly(trace []entry, found *stretch) (read, count int)
TEXT ·collectAssembly(SB), NOSPLIT, $0-48
	MOVQ trace_base+0(FP), SI
	MOVQ trace_len+8(FP), DX
	MOVQ found+24(FP), DI
	LEAQ ·packing(SB), R8
	ANDQ $-8, DX
	XORL AX, AX                  // read
	MOVQ stretch_count(DI), BX
	VPXOR        Y0, Y0, Y0
	VPMOVZXBD    (R8), Y1
	VPBROADCASTD stretch_read(DI), Y2
	VPADDD       Y2, Y1, Y1      // the offsets of eight entries
	MOVL         $8, CX
	VMOVD        CX, X2
	VPBROADCASTD X2, Y2
	JMP          test

	PCALIGN $32

loop:
	VMOVDQU   (SI)(AX*4), Y3
	VPCMPEQW  Y0, Y3, Y4         // which halves of the entries are zero
	VPMOVMSKB Y4, CX
	TESTL     $0x11111111, CX    // a low one: row 0
	JNZ       done
	VMOVMSKPS Y4, CX             // the high ones: no output
	VPBLENDW  $0x55, Y1, Y3, Y3  // offsets in place of rows
	VPMOVZXBD (R8)(CX*8), Y4
	VPERMD    Y3, Y4, Y3
	VMOVDQU   Y3, stretch_events(DI)(BX*4)
	XORL      $0xff, CX
	POPCNTL   CX, CX
	ADDQ      CX, BX
	VPADDD    Y2, Y1, Y1
	ADDQ      $8, AX

test:
	CMPQ AX, DX
	JB   loop

done:
	VZEROUPPER
	MOVQ AX, read+32(FP)
	MOVQ BX, count+40(FP)
	RET

// func skipAssembly(set *byteSet, text []byte) int
TEXT ·skipAssembly(SB), NOSPLIT, $0-40
	MOVQ set+0(FP), AX
	MOVQ text_base+8(FP), SI
	MOVQ text_len+16(FP), DX
	ANDQ $-32, DX
	VBROADCASTI128 (AX), Y0
	MOVQ           $0x8040201008040201, CX
	VMOVQ          CX, X1
	VPBROADCASTQ   X1, Y1        // 1 << (i&7) for each i
	MOVL           $15, CX
	VMOVD          CX, X2
	VPBROADCASTB   X2, Y2
	VPXOR          Y5, Y5, Y5
	XORL           AX, AX
	JMP            test

loop:
	VMOVDQU   (SI)(AX*1), Y3
	VPSHUFB   Y3, Y0, Y4         // set[b&15], or 0 for a byte past ASCII
	VPSRLW    $4, Y3, Y3
	VPAND     Y2, Y3, Y3
	VPSHUFB   Y3, Y1, Y3         // 1 << (b>>4)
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
	MOVQ AX, ret+32(FP)
	RET
