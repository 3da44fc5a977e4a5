//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// STEP moves one lane by a byte: e = entry(e.row(), text[i]); trace[i] = e.
#define STEP(lane, e) \
	ANDL    $-const_rowSlots, e            \
	SHLL    $4, e                          \
	ORB     (lane*const_laneBytes)(SI), e  \
	MOVWLZX (AX)(e*2), e                   \
	MOVW    e, (lane*const_laneBytes*2)(DI)

// func traceLanesAssembly(entries *atomic.Uint32, text *[blockBytes]byte, length int, first entry, trace *[blockBytes]entry)
TEXT ·traceLanesAssembly(SB), NOSPLIT, $0-40
	MOVQ entries+0(FP), AX
	MOVQ text+8(FP), SI
	MOVWLZX first+24(FP), BX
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
	ADDQ $2, DI
	CMPQ SI, DX
	JB   loop
	RET

// func collectAssembly(trace []entry, f *found) (read, count int)
TEXT ·collectAssembly(SB), NOSPLIT, $0-48
	MOVQ trace_base+0(FP), SI
	MOVQ trace_len+8(FP), DX
	MOVQ f+24(FP), DI
	LEAQ ·packing(SB), R8
	DECQ DX
	ANDQ $-8, DX
	XORL AX, AX                  // read
	MOVQ found_count(DI), BX
	VPXOR        Y0, Y0, Y0
	VPMOVZXBD    (R8), Y1
	VPBROADCASTD found_read(DI), Y2
	VPADDD       Y2, Y1, Y1      // the offsets of eight entries
	MOVL         $8, CX
	VMOVD        CX, X2
	VPBROADCASTD X2, Y2
	MOVL         $(const_rowSlots-1), CX
	VMOVD        CX, X5
	VPBROADCASTW X5, X5
	JMP          test

	PCALIGN $32

loop:
	VMOVDQU   2(SI)(AX*2), X3
	VPAND     X5, X3, X4         // the slots
	VPCMPEQW  X4, X3, X3         // which entries have row 0
	VPCMPEQW  X0, X4, X6         // which have no output
	VPACKSSWB X3, X6, X6
	VPMOVMSKB X6, CX
	CMPL      CX, $0xff
	JA        done
	VPANDN    (SI)(AX*2), X5, X3 // the rows before
	VPOR      X4, X3, X3
	VPMOVZXWD X3, Y3
	VPSLLD    $16, Y3, Y3
	VPOR      Y1, Y3, Y3
	VPMOVZXBD (R8)(CX*8), Y4
	VPERMD    Y3, Y4, Y3
	VMOVDQU   Y3, found_transitions(DI)(BX*4)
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

// func walkAssembly(entries *atomic.Uint32, columns []byte, trace *entry, at row, f *found) (to row, end walkEnd)
TEXT ·walkAssembly(SB), NOSPLIT, $0-64
	MOVQ    entries+0(FP), R8
	MOVQ    columns_base+8(FP), SI
	MOVQ    trace+32(FP), R9
	MOVWLZX at+40(FP), AX
	MOVQ    f+48(FP), DI
	MOVQ    found_count(DI), BX
	MOVQ    found_read(DI), CX   // the offset in the walk, which indexes columns and trace too
	MOVQ    columns_len+16(FP), DX
	ADDQ    CX, DX
	SUBQ    CX, SI
	LEAQ    (CX)(CX*1), R10
	SUBQ    R10, R9
	MOVL    $const_atTrace, end+60(FP)

leg:
	MOVL    AX, R12              // the row and the count before it
	MOVQ    BX, R13
	LEAQ    const_runBytes(CX), R15
	CMPQ    R15, DX
	CMOVQGT DX, R15

	PCALIGN $32

loop:
	MOVBLZX (SI)(CX*1), R10
	LEAQ    (R8)(R10*2), R10
	LEAL    (AX*4), R14
	MOVWLZX (R10)(R14*8), R14
	MOVL    AX, R11
	MOVL    R14, AX
	ANDL    $-const_rowSlots, AX
	JZ      stop
	SUBL    AX, R14              // the slot
	ADDL    R14, R11
	SHLL    $16, R11
	ADDL    CX, R11
	MOVL    R11, found_transitions(DI)(BX*4)
	CMPL    R14, $1
	SBBQ    $-1, BX              // one more if there is an output
	MOVWLZX (R9)(CX*2), R10
	INCQ    CX
	ANDL    $-const_rowSlots, R10
	CMPL    R10, AX
	JEQ     done
	CMPQ    CX, R15
	JLT     loop

	CMPQ CX, DX
	JGE  done
	SUBL AX, R12
	SUBL BX, R13
	ORL  R12, R13
	JNZ  leg
	MOVL $const_inRun, end+60(FP)
	JMP  done

stop:
	MOVL R11, AX
	MOVL $const_atStop, end+60(FP)

done:
	MOVQ CX, found_read(DI)
	MOVQ BX, found_count(DI)
	MOVW AX, to+56(FP)
	RET

// func emitAssembly(tokens []state.Token, transitions []transition, l *layout, origin int) int
TEXT ·emitAssembly(SB), NOSPLIT, $0-72
	MOVQ    tokens_base+0(FP), DI
	MOVQ    tokens_len+8(FP), DX
	MOVQ    transitions_base+24(FP), SI
	MOVQ    transitions_len+32(FP), CX
	CMPQ    CX, DX
	CMOVQLT CX, DX
	MOVQ    l+48(FP), R9
	MOVQ    layout_outputs(R9), R8
	MOVQ    layout_slots(R9), R9
	VMOVDDUP origin+56(FP), X0
	MOVL    $0xffff, AX
	VMOVQ   AX, X2
	VPBROADCASTQ X2, X2
	XORL    AX, AX
	JMP     test

	PCALIGN $32

loop:
	MOVWLZX      2(SI)(AX*4), BX
	MOVWLZX      (R9)(BX*2), BX
	SHLL         $5, BX
	CMPW         Output_flags(R8)(BX*1), $0
	JNE          done
	VPBROADCASTD (SI)(AX*4), X1
	VPAND        X2, X1, X1
	VPADDQ       X0, X1, X1
	VPADDQ       (R8)(BX*1), X1, X1  // End and Lookahead
	MOVQ         16(R8)(BX*1), CX    // Shape
	VMOVDQU      X1, (DI)
	MOVQ         CX, 16(DI)
	ADDQ         $24, DI
	INCQ         AX

test:
	CMPQ AX, DX
	JLT  loop

done:
	MOVQ AX, ret+64(FP)
	RET
