(* Normal forms: maxima of polynomials over any kind of atoms, their arithmetic, and how they
   compare. A polynomial that another dominates is dropped at once, which changes no comparison. *)
From Coq Require Export ZArith.
From Hrscert Require Export Sharing.
Local Open Scope N_scope.

(** * Giving each member of one list a partner of its own in another *)

Section Partners.
  Context {A : Type} (suits : A -> A -> bool).

  Fixpoint take_partner b l :=
    match l with
    | [] => None
    | a :: l => if suits a b then Some l else option_map (cons a) (take_partner b l)
    end.

  (* What is left of l. *)
  Fixpoint take_partners bs l :=
    match bs with [] => Some l | b :: bs => do l <- take_partner b l; take_partners bs l end.

  Variables (put : A -> N -> N) (none : N).
  Hypothesis Commutes : forall a b n, put a (put b n) = put b (put a n).
  Hypothesis Grows : forall a b m n, suits a b = true -> m <= n -> put b m <= put a n.

  Lemma take_partner_sound b l : forall rest, take_partner b l = Some rest ->
    exists a, suits a b = true /\ fold_right put none l = put a (fold_right put none rest).
  Proof.
    induction l as [|a l IH]; simpl; intros rest; [easy|].
    destruct (suits a b) eqn:S; [intros [= <-]; eauto|]. destruct take_partner; intros [= <-].
    destruct (IH _ eq_refl) as (c & ? & ->). eauto.
  Qed.

  Lemma take_partners_sound bs rest : forall l, take_partners bs l = Some rest ->
    fold_right put (fold_right put none rest) bs <= fold_right put none l.
  Proof.
    induction bs as [|b bs IH]; simpl; intros l; [now intros [= <-]|].
    destruct take_partner eqn:T; [|easy]. apply take_partner_sound in T as (a & ? & ->). auto.
  Qed.
End Partners.

Notation monomial A := (list A) (only parsing).
Notation multiples A := (list (N * monomial A)) (only parsing).
Notation polynomial A := (Z * multiples A)%type (only parsing).
Notation polynomials A := (list (polynomial A)) (only parsing).

(** * Comparing *)

Section Comparing.
  Context {A : Type} (covering : A -> A -> bool).

  (* Taking the first partner loses nothing, if a monomial has at most one call. *)
  Definition monomial_covers (m n : monomial A) :=
    match take_partners covering n m with Some [] => true | _ => false end.

  (* Whether ps is at least qs + margin. *)
  Definition exceeds margin (ps qs : polynomials A) :=
    forallb (fun q => existsb (fun p =>
      (fst q + margin <=? fst p)%Z &&& can_share monomial_covers (snd p) (snd q)) ps) qs.

  Variable worth : A -> N.

  Definition monomial_worth := fold_right (fun a n => worth a * n) 1.
  Definition polynomial_worth (p : polynomial A) :=
    (fst p + Z.of_N (total monomial_worth (snd p)))%Z.

  Definition has_maximum (ps : polynomials A) n :=
    (forall p, In p ps -> (polynomial_worth p <= Z.of_N n)%Z) /\
    exists p, In p ps /\ polynomial_worth p = Z.of_N n.

  Hypothesis Covering : forall a b, covering a b = true -> worth b <= worth a.

  Lemma monomial_covers_sound m n :
    monomial_covers m n = true -> monomial_worth n <= monomial_worth m.
  Proof.
    unfold monomial_covers. destruct take_partners as [[]|] eqn:T; try easy. intros _.
    eapply take_partners_sound in T; [exact T|simpl; lia|]. intros. apply N.mul_le_mono; auto.
  Qed.

  Theorem exceeds_sound margin ps qs m n : has_maximum ps m -> has_maximum qs n ->
    exceeds margin ps qs = true -> (Z.of_N n + margin <= Z.of_N m)%Z.
  Proof.
    unfold exceeds. rewrite forallb_forall. intros [Top _] (_ & q & I & <-) All.
    apply All, existsb_exists in I as (p & P%Top & [C%Z.leb_le S]%both).
    apply (can_share_sound _ _ monomial_covers_sound) in S. unfold polynomial_worth in *. lia.
  Qed.
End Comparing.

(** * Arithmetic *)

Section Arithmetic.
  Context {A : Type} (equal : A -> A -> bool).
  Implicit Types (s t : multiples A) (p q : polynomial A) (ps qs : polynomials A).

  Definition same_monomial m n := monomial_covers equal m n &&& monomial_covers equal n m.

  Fixpoint add_multiple c m s :=
    match s with
    | [] => [(c, m)]
    | (d, n) :: s => if same_monomial m n then (c + d, n) :: s else (d, n) :: add_multiple c m s
    end.
  Definition collect s t :=
    fold_right (fun a t => if fst a =? 0 then t else add_multiple (fst a) (snd a) t) t s.
  Definition scale s (a : N * monomial A) := map (fun b => (fst a * fst b, snd a ++ snd b)) s.

  Definition polynomial_sum p q := ((fst p + fst q)%Z, collect (snd p) (snd q)).
  Definition polynomial_product p q :=
    let own := scale (snd p) (Z.to_N (fst q), []) in
    let mixed := flat_map (scale (snd q)) ((Z.to_N (fst p), []) :: snd p) in
    ((fst p * fst q)%Z, collect (own ++ mixed) []).

  Definition multiple_dominates (a b : N * monomial A) :=
    (fst b <=? fst a) &&& monomial_covers equal (snd a) (snd b).
  Definition dominates p q :=
    (fst q <=? fst p)%Z &&&
    holds (take_partners multiple_dominates (snd q) (snd p)) (fun _ => true).

  Definition include p qs :=
    if existsb (fun q => dominates q p) qs then qs
    else p :: filter (fun q => negb (dominates p q)) qs.
  Definition union_of ps qs := fold_right include qs ps.

  Definition each_pair (op : polynomial A -> polynomial A -> polynomial A) ps qs :=
    union_of (flat_map (fun p => map (op p) qs) ps) [].

  Definition of_number n : polynomials A := [(Z.of_N n, [])].
  Definition of_atom a : polynomials A := [(0%Z, [(1, [a])])].
  Definition lowered n ps :=
    union_of (map (fun p => ((fst p - Z.of_N n)%Z, snd p)) ps) (of_number 0).
  Definition none_negative ps := forallb (fun p => (0 <=? fst p)%Z) ps.

  Variable worth : A -> N.
  Hypothesis Equal : forall a b, equal a b = true -> worth b <= worth a.
  Notation sum := (total (monomial_worth worth)).
  Notation value := (polynomial_worth worth).
  Notation maximum := (has_maximum worth).
  Let Covers := monomial_covers_sound equal worth Equal.

  Lemma add_multiple_worth c m s : sum (add_multiple c m s) = c * monomial_worth worth m + sum s.
  Proof.
    induction s as [|[d n] s IH]; simpl; auto. destruct same_monomial eqn:S; simpl; [|lia].
    apply both in S as [?%Covers ?%Covers]. nia.
  Qed.

  Lemma collect_worth s t : sum (collect s t) = sum s + sum t.
  Proof.
    induction s as [|[c m] s IH]; simpl; auto.
    destruct (N.eqb_spec c 0); rewrite ?add_multiple_worth; lia.
  Qed.

  Lemma sum_app s t : sum (s ++ t) = sum s + sum t.
  Proof. induction s; simpl; lia. Qed.

  Lemma scale_worth s a : sum (scale s a) = fst a * monomial_worth worth (snd a) * sum s.
  Proof.
    assert (App : forall m n, monomial_worth worth (m ++ n) =
      monomial_worth worth m * monomial_worth worth n).
    { induction m as [|x m IH]; intros; cbn -[N.mul]; [|rewrite IH]; unfold monomial_worth; lia. }
    induction s as [|b s IH]; simpl; [|rewrite IH, App]; lia.
  Qed.

  Lemma polynomial_product_worth p q : (0 <= fst p -> 0 <= fst q ->
    value (polynomial_product p q) = value p * value q)%Z.
  Proof.
    assert (Mixed : forall s t, sum (flat_map (scale t) s) = sum s * sum t).
    { induction s as [|a s IH]; intros; simpl; [|rewrite sum_app, scale_worth, IH]; lia. }
    intros P%Z2N.id Q%Z2N.id. unfold polynomial_worth, polynomial_product. cbn [fst snd].
    rewrite collect_worth, sum_app, scale_worth, Mixed. simpl. nia.
  Qed.

  Lemma dominates_sound p q : dominates p q = true -> (value q <= value p)%Z.
  Proof.
    intros [C%Z.leb_le (rest & T & _)%holds_iff]%both. unfold polynomial_worth.
    enough (sum (snd q ++ rest) <= sum (snd p)) by (rewrite sum_app in *; lia).
    unfold total. rewrite fold_right_app. eapply take_partners_sound, T; simpl; [lia|].
    intros a b m n [?%N.leb_le ?%Covers]%both ?. auto using N.add_le_mono, N.mul_le_mono.
  Qed.

  Lemma include_spec p qs : incl (include p qs) (p :: qs) /\
    forall q, In q (p :: qs) -> exists r, In r (include p qs) /\ (value q <= value r)%Z.
  Proof.
    unfold include. destruct existsb eqn:D; split; auto using incl_tl, incl_refl.
    - apply existsb_exists in D as (r & ? & ?%dominates_sound).
      intros q [<-|]; eauto using Z.le_refl.
    - intros q [<-|[]%filter_In]; simpl; auto.
    - intros q [<-|I]; [exists p; simpl; auto using Z.le_refl|].
      destruct (dominates p q) eqn:Dq; [exists p; simpl; auto using dominates_sound|].
      exists q. simpl. rewrite filter_In, Dq. auto using Z.le_refl.
  Qed.

  Lemma union_spec ps qs : incl (union_of ps qs) (ps ++ qs) /\
    forall q, In q (ps ++ qs) -> exists r, In r (union_of ps qs) /\ (value q <= value r)%Z.
  Proof.
    induction ps as [|p ps [Within Tops]]; simpl; [eauto using incl_refl, Z.le_refl|].
    destruct (include_spec p (union_of ps qs)) as [Within' Tops']. split.
    - intros q [<-|]%Within'; simpl; auto.
    - intros q [<-|(r & I & ?)%Tops]; [apply Tops'; now left|].
      destruct (Tops' r) as (r' & ? & ?); simpl; eauto using Z.le_trans.
  Qed.

  Lemma union_keeps_maximum ps qs n : maximum (ps ++ qs) n -> maximum (union_of ps qs) n.
  Proof.
    destruct (union_spec ps qs) as [Within Tops]. intros (Top & p & (r & I & L)%Tops & E).
    split; auto. exists r. split; auto. apply Within, Top in I. lia.
  Qed.

  Lemma union_maximum ps qs m n :
    maximum ps m -> maximum qs n -> maximum (union_of ps qs) (N.max m n).
  Proof.
    intros (P & p & ? & ?) (Q & q & ? & ?). apply union_keeps_maximum. split.
    - intros r [?%P|?%Q]%in_app_or; lia.
    - destruct (N.max_dec m n) as [-> | ->]; eauto using in_or_app.
  Qed.

  Lemma each_pair_maximum op ps qs m n k : maximum ps m -> maximum qs n ->
    (forall p q, In p ps -> In q qs -> value p <= Z.of_N m -> value q <= Z.of_N n ->
      value (op p q) <= Z.of_N k /\
      (value p = Z.of_N m -> value q = Z.of_N n -> value (op p q) = Z.of_N k))%Z ->
    maximum (each_pair op ps qs) k.
  Proof.
    intros (P & p & ? & ?) (Q & q & ? & ?) Op. apply union_keeps_maximum. rewrite app_nil_r. split.
    - intros ? (p' & ? & (q' & <- & ?)%in_map_iff)%in_flat_map. apply Op; auto.
    - exists (op p q). split; [apply in_flat_map; eauto using in_map|apply Op; auto].
  Qed.

  Lemma sum_maximum ps qs m n :
    maximum ps m -> maximum qs n -> maximum (each_pair polynomial_sum ps qs) (m + n).
  Proof.
    intros P Q. apply (each_pair_maximum _ _ _ _ _ _ P Q). intros p q _ _.
    unfold polynomial_worth. simpl. rewrite collect_worth. lia.
  Qed.

  Lemma product_maximum ps qs m n : none_negative ps &&& none_negative qs = true ->
    maximum ps m -> maximum qs n -> maximum (each_pair polynomial_product ps qs) (m * n).
  Proof.
    unfold none_negative. rewrite both, !forallb_forall. intros [Ps Qs] P Q.
    apply (each_pair_maximum _ _ _ _ _ _ P Q). intros p q ?%Ps%Z.leb_le ?%Qs%Z.leb_le.
    rewrite polynomial_product_worth by auto.
    assert (0 <= value p /\ 0 <= value q)%Z by (unfold polynomial_worth; lia). nia.
  Qed.

  Lemma single_maximum p n : value p = Z.of_N n -> maximum [p] n.
  Proof. split; [intros ? [<-|[]]; lia|simpl; eauto]. Qed.

  Lemma number_maximum n : maximum (of_number n) n.
  Proof. apply single_maximum, Z.add_0_r. Qed.

  Lemma atom_maximum a : maximum (of_atom a) (worth a).
  Proof. apply single_maximum. cbn -[N.mul]. lia. Qed.

  Lemma lowered_maximum ps m n : maximum ps m -> maximum (lowered n ps) (m - n).
  Proof.
    intros (P & p & I & E). apply union_keeps_maximum.
    unfold has_maximum, polynomial_worth in *. split.
    - intros ? [(q & <- & ?%P)%in_map_iff|[<-|[]]]%in_app_or; simpl; lia.
    - destruct (N.le_ge_cases m n); eexists; rewrite in_app_iff.
      + split; [right; now left|simpl; lia].
      + split; [left; apply in_map, I|simpl; lia].
  Qed.
End Arithmetic.
