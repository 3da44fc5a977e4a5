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

// func collectAssembly(trace []entry, f *Found) (read, count int)
TEXT ·collectAssembly(SB), NOSPLIT, $0-48
	MOVQ trace_base+0(FP), SI
	MOVQ trace_len+8(FP), DX
	MOVQ f+24(FP), DI
	LEAQ ·packing(SB), R8
	DECQ DX
	ANDQ $-8, DX
	XORL AX, AX                  // read
	MOVQ Found_count(DI), BX
	VPXOR        Y0, Y0, Y0
	VPMOVZXBD    (R8), Y1
	VPBROADCASTD Found_read(DI), Y2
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
	VMOVDQU   Y3, Found_transitions(DI)(BX*4)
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

// func walkAssembly(l *layout, text []byte, columns *columnMap, trace *entry, at row, f *Found) (to row, stopped bool)
TEXT ·walkAssembly(SB), NOSPLIT, $0-67
	MOVQ    l+0(FP), R8
	MOVQ    layout_entries(R8), R8
	MOVQ    text_base+8(FP), SI
	MOVQ    text_len+16(FP), DX
	MOVQ    columns+32(FP), R12
	MOVQ    trace+40(FP), R9
	MOVWLZX at+48(FP), AX
	MOVQ    f+56(FP), DI
	MOVQ    Found_count(DI), BX
	MOVQ    Found_read(DI), CX   // the offset in the walk, which indexes the text and the trace too
	SUBQ    CX, R9
	SUBQ    CX, R9
	MOVB    $0, stopped+66(FP)

leg:
	MOVL    AX, R13              // the row and the count before it
	SHLL    $16, R13
	ADDL    BX, R13
	LEAQ    const_runBytes(CX), R15
	CMPQ    R15, DX
	CMOVQGT DX, R15

	PCALIGN $16

loop:
	MOVBLZX (SI)(CX*1), R10
	MOVBLZX (R12)(R10*1), R10
	LEAQ    (R8)(R10*2), R10
	MOVL    AX, R14
	SHLL    $2, R14
	MOVWLZX (R10)(R14*8), R14
	MOVL    AX, R11
	MOVL    R14, AX
	ANDL    $-const_rowSlots, AX
	JZ      stop
	SUBL    AX, R14              // the slot
	ADDL    R14, R11
	SHLL    $16, R11
	ADDL    CX, R11
	MOVL    R11, Found_transitions(DI)(BX*4)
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
	MOVL AX, R10
	SHLL $16, R10
	ADDL BX, R10
	CMPL R10, R13
	JNE  leg

	// Skip the run, as package ascii would.
	MOVQ           l+0(FP), R10
	MOVQ           layout_loops(R10), R10
	VBROADCASTI128 (R10)(AX*2), Y0
	VPBROADCASTQ   powers<>(SB), Y1
	VPBROADCASTB   powers<>+8(SB), Y2
	VPXOR          Y5, Y5, Y5
	LEAQ           -const_vectorBytes(DX), R15
	JMP            runTest

run:
	VMOVDQU   (SI)(CX*1), Y3
	VPSHUFB   Y3, Y1, Y4
	VPSRLW    $3, Y3, Y3
	VPAND     Y2, Y3, Y3
	VPSHUFB   Y3, Y0, Y3
	VPAND     Y3, Y4, Y3
	VPCMPEQB  Y5, Y3, Y3
	VPMOVMSKB Y3, R10
	TESTL     R10, R10
	JNZ       runEnd
	ADDQ      $const_vectorBytes, CX

runTest:
	CMPQ CX, R15
	JLE  run
	VZEROUPPER
	CMPQ CX, DX
	JLT  leg
	JMP  done

runEnd:
	VZEROUPPER
	BSFL R10, R10
	ADDQ R10, CX
	JMP  leg

stop:
	MOVL R11, AX
	MOVB $1, stopped+66(FP)

done:
	MOVQ CX, Found_read(DI)
	MOVQ BX, Found_count(DI)
	MOVW AX, to+64(FP)
	RET

DATA powers<>+0(SB)/8, $0x8040201008040201
DATA powers<>+8(SB)/8, $15
GLOBL powers<>(SB), RODATA|NOPTR, $16

// WRITE makes a token of the output at R8+BX and the transition at index AX.
#define WRITE \
	VPBROADCASTD Found_transitions(SI)(AX*4), X1 \
	VPAND        X2, X1, X1                      \
	VPADDQ       X0, X1, X1                      \
	VPADDQ       (R8)(BX*1), X1, X1              \
	MOVQ         16(R8)(BX*1), CX                \
	VMOVDQU      X1, (DI)                        \
	MOVQ         CX, 16(DI)                      \
	ADDQ         $24, DI

#define MOVE(field) (Output_move+field)(R8)(BX*1)

// func emitAssembly(f *Found, end int, tokens *state.Token, levels *stack) int
TEXT ·emitAssembly(SB), NOSPLIT, $0-40
	MOVQ         f+0(FP), SI
	MOVQ         end+8(FP), DX
	MOVQ         tokens+16(FP), DI
	MOVQ         levels+24(FP), R10
	MOVQ         stack_Modes(R10), R11
	MOVQ         (stack_Modes+8)(R10), R12 // how many levels there are
	MOVQ         Found_layout(SI), R9
	MOVQ         layout_outputs(R9), R8
	MOVQ         layout_slots(R9), R9
	VMOVDDUP     Found_origin(SI), X0
	VPCMPEQD     X2, X2, X2
	VPSRLQ       $48, X2, X2
	MOVQ         Found_next(SI), AX
	MOVQ         Found_taken(SI), R13
	CMPQ         AX, DX
	JGE          done
	MOVWLZX      (Found_transitions+2)(SI)(AX*4), BX
	MOVWLZX      (R9)(BX*2), BX
	ADDL         R13, BX
	SHLL         $5, BX
	JMP          output

	PCALIGN $32

loop:
	MOVWLZX (Found_transitions+2)(SI)(AX*4), BX
	MOVWLZX (R9)(BX*2), BX
	SHLL    $5, BX
	CMPB    Output_flags(R8)(BX*1), $0
	JNE     output
	WRITE

next:
	INCQ AX
	CMPQ AX, DX
	JLT  loop
	JMP  done

output:
	MOVBLZX Output_flags(R8)(BX*1), R14
	TESTL   $const_moves, R14
	JZ      noMove
	MOVBLZX MOVE(move_Drops), CX
	MOVQ    R12, R15
	SUBQ    CX, R15                     // the levels to keep
	CMPL    CX, $0xff
	JEQ     reset
	MOVBLZX MOVE(move_Reads), CX
	ADDQ    stack_Held(R10), CX
	CMPQ    R12, CX
	JLT     done
	MOVBLZX MOVE(move_Adds), CX
	TESTL   CX, CX
	JZ      pop
	CMPQ    R12, stack_Room(R10)
	JGT     done
	LEAQ    (R15)(CX*1), R12
	MOVWLZX MOVE(move_Added), CX
	MOVW    CX, (R11)(R15*1)
	JMP     moved

reset:
	MOVL $1, R15
	CMPB stack_Resets(R10), $0
	JEQ  done
	CMPQ R12, R15
	JEQ  done

pop:
	TESTQ   R15, R15
	JZ      done
	MOVBLZX -1(R11)(R15*1), CX
	CMPB    CX, Output_mode(R8)(BX*1)
	JNE     done
	MOVQ    R15, R12

moved:
	TESTL $const_isElse, R14
	JNZ   written
	JMP   write

noMove:
	TESTL $(const_acts|const_isElse), R14
	JNZ   done

write:
	WRITE

written:
	TESTL $const_more, R14
	JNZ   another
	XORL  R13, R13
	JMP   next

another:
	INCQ R13
	ADDL $32, BX
	LEAQ 1(AX), CX
	CMPQ DX, CX
	JLE  output
	DECQ DX
	JMP  output

done:
	MOVQ   AX, Found_next(SI)
	MOVQ   R13, Found_taken(SI)
	MOVQ   R12, (stack_Modes+8)(R10)
	SUBQ   tokens+16(FP), DI
	IMUL3Q $43691, DI, DI               // divides by 24
	SHRQ   $20, DI
	MOVQ   DI, ret+32(FP)
	RET
