(* Sharing out the coefficients of one sum among the monomials of another. A search for a maximal
   flow makes a plan. Nothing is proved of that search: the plan is carried out, and must work. *)
From Coq Require Export NArith.
From Hrscert Require Export Compute Recursion.
Local Open Scope N_scope.

(* What a monomial of the second sum needs, and which monomials of the first cover it. *)
Definition demand := (N * list bool)%type.

(** * The search, by shortest augmenting paths *)

Module Flow.
  (* Suppliers are counted from 0, and owners from 1. What has the owner 0 is still free. *)
  Record share := Share { supplier : nat; owner : nat; quantity : N }.
  Definition is_of i j s := (supplier s =? i)%nat &&& (owner s =? j)%nat.

  Fixpoint resize i j (f : N -> N) shares :=
    match shares with
    | [] => [Share i j (f 0)]
    | s :: rest =>
        if is_of i j s then if f (quantity s) =? 0 then rest else Share i j (f (quantity s)) :: rest
        else s :: resize i j f rest
    end.

  (* A share, and who is to get some of it. *)
  Definition move := (share * nat)%type.
  Definition hand_over n shares '((s, j) : move) :=
    resize (supplier s) j (N.add n) (resize (supplier s) (owner s) (fun m => m - n) shares).

  Section Search.
    Variable demands : list demand.

    (* Each owner in the queue comes with the moves that leave it short. *)
    Fixpoint find_path fuel (queue : list (nat * list move)) unseen :=
      match fuel, queue with
      | S fuel, (j, moves) :: queue =>
          let row := snd (nth (pred j) demands (0, [])) in
          let (near, far) := partition (fun s => nth (supplier s) row false) unseen in
          match find (fun s => (owner s =? 0)%nat) near with
          | Some s => Some ((s, j) :: moves)
          | None => find_path fuel (queue ++ map (fun s => (owner s, (s, j) :: moves)) near) far
          end
      | _, _ => None
      end.

    Definition serve j := recursion
      (fun again '(need, shares) =>
        if need =? 0 then Some shares else
        do moves <- find_path (S (length shares)) [(j, [])] shares;
        let n := fold_left (fun n m => N.min n (quantity (fst m))) moves need in
        again (need - n, fold_left (hand_over n) moves shares))
      (fun _ => None).

    Fixpoint serve_all j needs shares :=
      match needs with
      | [] => Some shares
      | need :: needs => do shares <- serve j (need, shares); serve_all (S j) needs shares
      end.

    (* How much demand j gets from supply i, both counted from 0. *)
    Definition plan (supplies : list N) :=
      let free := map (fun '(i, n) => Share i 0 n) (combine (seq 0 (length supplies)) supplies) in
      do shares <- serve_all 1 (map fst demands) free;
      Some (fun j i => match find (is_of i (S j)) shares with Some s => quantity s | None => 0 end).
  End Search.
End Flow.

(** * Carrying out a plan *)

Section Sharing.
  Context {M : Type}.
  Implicit Types p q : list (N * M).

  (* What a demand gets, and what is left. *)
  Fixpoint withdraw (wanted : nat -> N) (row : list bool) p :=
    match row, p with
    | allowed :: row, (c, m) :: p =>
        let n := if allowed then N.min c (wanted O) else 0 in
        let (got, rest) := withdraw (fun i => wanted (S i)) row p in (n + got, (c - n, m) :: rest)
    | _, _ => (0, p)
    end.

  Fixpoint works (plan : nat -> nat -> N) (demands : list demand) p :=
    match demands with
    | [] => true
    | (need, row) :: demands =>
        let (got, rest) := withdraw (plan O) row p in
        (need <=? got) &&& works (fun j => plan (S j)) demands rest
    end.

  Variable covering : M -> M -> bool.

  Definition demands_of q ms : list demand :=
    map (fun a => (fst a, map (fun m => covering m (snd a)) ms)) q.

  Definition can_share p q :=
    let demands := demands_of q (map snd p) in
    holds (Flow.plan demands (map fst p)) (fun plan => works plan demands p).

  Variable worth : M -> N.
  Hypothesis Covering : forall m n, covering m n = true -> worth n <= worth m.

  Definition total := fold_right (fun a n => fst a * worth (snd a) + n) 0.

  Lemma withdraw_sound n p : forall wanted got rest,
    withdraw wanted (map (fun m => covering m n) (map snd p)) p = (got, rest) ->
    map snd rest = map snd p /\ got * worth n + total rest <= total p.
  Proof.
    induction p as [|[c m] p IH]; simpl; intros wanted got rest; [now intros [= <- <-]|].
    destruct withdraw as [got' rest'] eqn:W. intros [= <- <-]. apply IH in W as [<- W].
    split; auto. simpl. destruct covering eqn:C; [apply Covering in C|lia].
    pose proof (N.le_min_l c (wanted O)). nia.
  Qed.

  Lemma works_sound q : forall plan p,
    works plan (demands_of q (map snd p)) p = true -> total q <= total p.
  Proof.
    induction q as [|[c n] q IH]; simpl; intros plan p; [lia|].
    destruct withdraw as [got rest] eqn:W. apply withdraw_sound in W as [<- W].
    intros [Enough%N.leb_le Rest%IH]%both. nia.
  Qed.

  Theorem can_share_sound p q : can_share p q = true -> total q <= total p.
  Proof. intros (plan & _ & W)%holds_iff. eapply works_sound, W. Qed.
End Sharing.
